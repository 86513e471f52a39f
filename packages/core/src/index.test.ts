import { expect, test, vi } from "vitest";
import * as core from "./index";

test("assert prints a numeric message as at least three hex digits", () => {
  expect(core.assert(true, "fine")).toBeUndefined();
  expect(() => core.assert(false, "broken")).toThrow(new Error("broken"));
  expect(() => core.assert(false, 10)).toThrow(new Error("0x00a"));
  expect(() => core.assert(false, 0x1234)).toThrow(new Error("0x1234"));
});

test("unreachableCase throws, with the value as the cause", () => {
  expect(() => core.unreachableCase("x")).toThrow(expect.objectContaining({ cause: "x" }));
  expect(() => core.unreachableCase("x", "Unknown shape")).toThrow("Unknown shape");
});

test("doIfNotDisposed, in both forms", () => {
  const owner = { disposed: false, base: 1 };
  function add(amount) {
    return this.base + amount;
  }
  const guarded = [core.doIfNotDisposed(owner)(add), core.doIfNotDisposed(owner, add)];
  expect(guarded.map((fn) => fn(2))).toEqual([3, 3]);
  owner.disposed = true;
  for (const fn of guarded) expect(fn).toThrow("Already disposed");
});

test("guards work as filter predicates", () => {
  const values = [0, 1, "", "0", null, undefined, NaN, false, 0n, []];
  expect(values.filter(core.isTruthy)).toEqual([1, "0", []]);
  expect(values.filter(core.isFalsy)).toEqual([0, "", null, undefined, NaN, false, 0n]);
  expect(values.filter(core.isNil)).toEqual([null, undefined]);
});

test("at", () => {
  const letters = ["a", "b", "c"];
  expect(core.at(letters, -1)).toBe("c");
  expect(core.at(letters, [1.9, -1.9, NaN, 3, -4])).toEqual(["b", "c", "a", undefined, undefined]);
  expect(() => core.at(letters, "1")).toThrow(TypeError);
  expect(() => core.at(null, 1)).toThrow("expected an array");
});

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

test("the null logger takes every kind of event", () => {
  const logger = new core.TelemetryNullLogger();
  expect(logger).toBeInstanceOf(core.BaseTelemetryNullLogger);
  for (const method of ["send", "sendTelemetryEvent", "sendErrorEvent", "sendPerformanceEvent"]) {
    expect(logger[method]({ category: "generic", eventName: "x" })).toBeUndefined();
  }
});
