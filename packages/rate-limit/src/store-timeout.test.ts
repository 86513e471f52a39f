import { expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { startStoreTimeout } from "./store-timeout";

useFakeClock();

test.each([1, 7, 250])(
  "in an idle process, a call times out at its deadline, after exactly %d ms",
  (timeoutMs) => {
    const [call, onTimeout, start] = [{}, vi.fn(), performance.now()];
    startStoreTimeout(call, timeoutMs, onTimeout);
    vi.advanceTimersByTime(timeoutMs - 1);
    expect([onTimeout.mock.calls.length, call.deadline]).toEqual([0, start + timeoutMs]);
    vi.advanceTimersByTime(1);
    expect(onTimeout).toHaveBeenCalledOnce();
  },
);

test("a process that is always busy waits longer, but not for ever", () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 400));
  onTestFinished(() => clock.mockRestore());
  const onTimeout = vi.fn();
  startStoreTimeout({}, 100, onTimeout);
  vi.advanceTimersByTime(299);
  expect(onTimeout).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(onTimeout).toHaveBeenCalledOnce();
});
