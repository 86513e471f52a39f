import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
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

test("a function in place of its promise is refused", async () => {
  await expect(withTimeout(async () => 1, 10)).rejects.toThrow("got a function");
});
