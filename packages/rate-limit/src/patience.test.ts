import { expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { waitPatiently } from "./patience";

useFakeClock();

test.each([1, 7, 250])(
  "an idle process gives up after exactly %d ms, its deadline",
  (timeoutMs) => {
    const [call, giveUp, start] = [{}, vi.fn(), performance.now()];
    waitPatiently(call, timeoutMs, giveUp);
    vi.advanceTimersByTime(timeoutMs - 1);
    expect([giveUp.mock.calls.length, call.deadline]).toEqual([0, start + timeoutMs]);
    vi.advanceTimersByTime(1);
    expect(giveUp).toHaveBeenCalledOnce();
  },
);

test("a process that is always busy waits longer, but not for ever", () => {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 400));
  onTestFinished(() => clock.mockRestore());
  const giveUp = vi.fn();
  waitPatiently({}, 100, giveUp);
  vi.advanceTimersByTime(299);
  expect(giveUp).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1);
  expect(giveUp).toHaveBeenCalledOnce();
});
