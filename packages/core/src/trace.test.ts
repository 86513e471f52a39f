import { expect, test, vi } from "vitest";
import * as core from "./index";

test("Trace measures laps on the monotonic clock", ({ onTestFinished }) => {
  const now = vi.spyOn(performance, "now").mockReturnValue(100);
  onTestFinished(() => now.mockRestore());
  const trace = core.Trace.start();
  now.mockReturnValue(130);
  trace.trace();
  now.mockReturnValue(135);
  expect(trace.startTick).toBe(100);
  expect(trace.trace()).toEqual({ totalTimeElapsed: 35, duration: 5, tick: 135 });
});
