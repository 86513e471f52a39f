import { expect, onTestFinished, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { Deferred, retry, yieldToEventLoop } from "../index";

useFakeClock();

/** Returns the waits between attempts that all fail, if `Math.random` always returns `random`. */
async function waitsOf(options, random = 0) {
  const spy = vi.spyOn(Math, "random").mockReturnValue(random);
  onTestFinished(() => spy.mockRestore());
  const times = [];
  const failing = retry(() => Promise.reject(times.push(Date.now())), options).catch(() => {});
  await vi.runAllTimersAsync();
  await failing;
  return times.slice(1).map((time, index) => time - times[index]);
}

test.each([
  [{}, 0, [1000, 2000, 4000, 8000]],
  [{}, 0.5, [750, 1500, 3000, 6000]],
  [{ jitter: 0 }, 0.5, [1000, 2000, 4000, 8000]],
  [{ jitter: 1 }, 0.75, [250, 500, 1000, 2000]],
  [{ minDelayMs: 20_000 }, 0, [20_000, 40_000, 60_000, 60_000]],
  [{ minDelayMs: 90_000, maxAttempts: 3 }, 0, [90_000, 90_000]],
  [{ maxDelayMs: 100, maxAttempts: 3 }, 0.5, [75, 75]],
  [{ maxAttempts: 1 }, 0, []],
  [{ factor: 1 }, 0, [1000, 1000, 1000, 1000]],
  [{ factor: 5 }, 0, [1000, 5000, 25_000, 60_000]],
  [{ retryAfterMs: (_, attempt) => [90_000, NaN, -1][attempt - 1] }, 0.5, [90_000, 1500, 0, 6000]],
])("with %o and the random number %d, the waits are %j", async (options, random, waits) => {
  expect(await waitsOf(options, random)).toEqual(waits);
});

test.each([0, 1])(
  "a wait of %d ms survives more doublings than a number can hold",
  async (minDelayMs) => {
    const work = (attempt) => (attempt < 1100 ? Promise.reject(attempt) : attempt);
    const result = retry(work, { maxAttempts: Infinity, minDelayMs, maxDelayMs: 5 });
    // In browsers, `runAllTimersAsync` would wait for a real timeout of 4 ms for every fake one.
    await yieldToEventLoop();
    while (vi.getTimerCount() > 0) {
      vi.advanceTimersToNextTimer();
      await yieldToEventLoop();
    }
    expect(await result).toBe(1100);
  },
);

test("rejects with the last error, unchanged", async () => {
  const errors = [1, 2, 3].map((attempt) => Object.freeze(new Error(`attempt ${attempt}`)));
  const shouldRetry = vi.fn(() => true);
  const work = (attempt) => {
    throw errors[attempt - 1];
  };
  const check = expect(retry(work, { maxAttempts: 3, shouldRetry })).rejects.toBe(errors[2]);
  await Promise.all([check, vi.runAllTimersAsync()]);
  expect(shouldRetry.mock.calls).toEqual([
    [errors[0], 1],
    [errors[1], 2],
  ]);
});

test.each([() => false, async () => false])(
  "stops when shouldRetry says so",
  async (shouldRetry) => {
    await expect(retry((attempt) => Promise.reject(attempt), { shouldRetry })).rejects.toBe(1);
  },
);

test.each(["an attempt", "a wait"])(
  "an abort during %s rejects at once, and ends the attempts",
  async (phase) => {
    const [controller, attempt] = [countingController(), new Deferred()];
    const work = vi.fn(() => attempt.promise);
    const result = retry(work, controller);
    if (phase === "a wait") attempt.reject("failed");
    await vi.advanceTimersByTimeAsync(1);
    controller.abort("stop");
    await expect(result).rejects.toBe("stop");
    attempt.reject("failed");
    await vi.advanceTimersByTimeAsync(0);
    expect([work.mock.calls.length, controller.listeners.size]).toEqual([1, 0]);
  },
);

test.each([
  [{ maxAttempts: 0 }, "maxAttempts is 0, less than 1"],
  [{ maxAttempts: 1.5 }, "not an integer"],
  [{ minDelayMs: Infinity }, "minDelayMs is Infinity"],
  [{ maxDelayMs: NaN }, "maxDelayMs is NaN"],
  [{ jitter: 2 }, "jitter is 2, more than 1"],
  [{ jitter: true }, "jitter is boolean, not a number"],
  [{ factor: 0.5 }, "factor is 0.5, less than 1"],
  [{ retryAfterMs: 1000 }, "retryAfterMs: expected a function"],
  [{ onRetry: true }, "onRetry: expected a function"],
  [{ shouldRetry: true }, "shouldRetry: expected a function"],
])("%o is refused before the first attempt", async (options, message) => {
  await expect(retry(expect.unreachable, options)).rejects.toThrow(message);
});

test("onRetry is told of each wait, and is awaited before it", async () => {
  const onRetry = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 7)));
  const retryAfterMs = (error) => (error === 2 ? 50 : undefined);
  expect(await waitsOf({ maxAttempts: 3, onRetry, retryAfterMs }, 0.5)).toEqual([757, 57]);
  expect(onRetry.mock.calls).toEqual([
    [1, 1, 750],
    [2, 2, 50],
  ]);
});

test.each([
  [{ onRetry: () => Promise.reject(new Error("give up")) }, "give up"],
  [{ retryAfterMs: () => "120" }, "the result of retryAfterMs is string, not a number"],
])("a function in the options can end the attempts (%#)", async (options, message) => {
  await expect(retry(() => Promise.reject("failed"), options)).rejects.toThrow(message);
});

test("onRetry is not called after an abort during shouldRetry", async () => {
  const [controller, onRetry] = [new AbortController(), vi.fn()];
  const shouldRetry = () => (controller.abort("stop"), true);
  const options = { signal: controller.signal, shouldRetry, onRetry };
  await expect(retry(() => Promise.reject("failed"), options)).rejects.toBe("stop");
  await vi.runAllTimersAsync();
  expect(onRetry).not.toHaveBeenCalled();
});
