import { expect, onTestFinished, test, vi } from "vitest";
import { delay, PromiseTimer, setLongTimeout, Timer } from "../index";

test.each([
  [9.9, 10],
  [9.1, 10],
  [10, 10],
  [1, 1],
])("under fake timers that leave the clock alone, a wait of %d ms ends at %d", async (ms, end) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const ended = vi.fn();
  void delay(ms).then(ended);
  setLongTimeout(ended, ms);
  new Timer(ms, ended).start();
  void new PromiseTimer(ms, ended).start();
  await vi.advanceTimersByTimeAsync(end - 1);
  expect(ended).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(ended).toHaveBeenCalledTimes(4);
});
