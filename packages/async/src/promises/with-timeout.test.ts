import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { delay, withTimeout } from "../index";

useFakeClock();

test("settles as the promise does, and leaves no timer", async () => {
  const error = new Error("broken");
  expect(await withTimeout(Promise.resolve(1), 10)).toBe(1);
  expect(await withTimeout({ then: (resolve) => resolve(2) }, 0)).toBe(2);
  await expect(withTimeout(Promise.reject(error), Infinity)).rejects.toBe(error);
});

test.each([
  [-5, 0],
  [9.1, 10],
  [2 ** 32, 2 ** 32],
])("a limit of %d ms ends after %d ms", async (ms, expected) => {
  const startedAt = Date.now();
  const failure = withTimeout(new Promise(() => {}), ms).catch(({ name }) => [
    name,
    Date.now() - startedAt,
  ]);
  await vi.runAllTimersAsync();
  expect(await failure).toEqual(["TimeoutError", expected]);
});

// Vitest fails the run if a rejection is not handled.
test.each([
  ["the time limit", 5, undefined, "did not settle within 5 ms"],
  ["an earlier abort", 5, AbortSignal.abort(new Error("stop")), "stop"],
  ["an invalid limit", NaN, undefined, "ms is NaN"],
])("a rejection after %s is handled", async (_, ms, signal, message) => {
  const late = delay(10).then(() => Promise.reject(new Error("late")));
  const check = expect(withTimeout(late, ms, { signal })).rejects.toThrow(message);
  await Promise.all([check, vi.runAllTimersAsync()]);
});

test("a plain value, and a function that is a thenable, are not called", async () => {
  const thenable = Object.assign(() => expect.unreachable(), { then: (resolve) => resolve(2) });
  expect([await withTimeout(1, 10), await withTimeout(thenable, 10)]).toEqual([1, 2]);
});

test("a function ends at the first of its own end, the limit and an abort", async () => {
  const times = fc.shuffledSubarray([1, 2, 3], { minLength: 3 });
  await fc.assert(
    fc.asyncProperty(times, fc.boolean(), async ([workMs, limitMs, abortMs], fails) => {
      const controller = countingController();
      let given;
      const work = (signal) => {
        given = signal;
        return delay(workMs).then(() => (fails ? Promise.reject("failed") : "done"));
      };
      const outcome = withTimeout(work, limitMs, controller).catch((error) => error);
      setTimeout(() => controller.abort("aborted"), abortMs);
      await vi.runAllTimersAsync();
      const timeout = expect.objectContaining({ name: "TimeoutError" });
      const own = fails ? "failed" : "done";
      expect(await outcome).toEqual(workMs === 1 ? own : limitMs === 1 ? timeout : "aborted");
      expect(given.reason).toBe(workMs === 1 ? undefined : await outcome);
      expect([given instanceof AbortSignal, controller.listeners.size]).toEqual([true, 0]);
    }),
    { numRuns: 40 },
  );
});

test("a function that throws, or aborts, at once leaves no timer", async () => {
  await expect(withTimeout(() => expect.unreachable("broken"), 10)).rejects.toThrow("broken");
  const controller = new AbortController();
  const work = vi.fn(() => controller.abort("stop"));
  await expect(withTimeout(work, 10, controller)).rejects.toBe("stop");
  expect(work.mock.lastCall[0].reason).toBe("stop");
});

test("a function is not called after an abort, or with an invalid limit", async () => {
  const work = vi.fn();
  await expect(withTimeout(work, 10, { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  await expect(withTimeout(work)).rejects.toThrow("ms is undefined");
  expect(work).not.toHaveBeenCalled();
});
