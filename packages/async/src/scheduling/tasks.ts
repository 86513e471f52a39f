import { abortable, type AbortOptions } from "@isobase/core";
import { checkFunction, checkNumber, MAX_TIMEOUT_MS } from "@isobase/core/internal";
import { cancelMacrotask, scheduleCancelableMacrotask, scheduleMacrotaskSafe } from "./macrotask";

/**
 * Runs `task` as a microtask: after the current code has finished, and before the next macrotask.
 *
 * @throws TypeError if `task` is not a function.
 * @example
 * ```ts
 * import { scheduleMicrotask } from "@isobase/async";
 *
 * scheduleMicrotask(() => console.log("second"));
 * console.log("first");
 * ```
 */
export function scheduleMicrotask(task: () => void): void {
  checkFunction("schedule a microtask", task);
  queueMicrotask(task);
}

/**
 * Waits for a later iteration of the event loop. Await it regularly in a long loop, so that timers,
 * I/O and user input are not blocked.
 *
 * @throws Rejects with the signal's `reason` if `options.signal` is aborted first.
 * @example
 * ```ts
 * import { yieldToEventLoop } from "@isobase/async";
 *
 * for (let row = 0; row < 10_000; row++) {
 *   if (row % 1000 === 0) await yieldToEventLoop();
 * }
 * ```
 */
export function yieldToEventLoop(options: AbortOptions = {}): Promise<void> {
  return abortable(options.signal, (resolve) => scheduleCancelableMacrotask(resolve));
}

/**
 * Runs `task` when the browser is idle, and resolves with its result. On a runtime without
 * `requestIdleCallback`, such as Node, the task is scheduled with `scheduleMacrotaskSafe`.
 *
 * @param timeoutMs The longest time to wait for the browser to be idle, in milliseconds.
 * @throws Rejects with the task's error, or with the signal's `reason` if `options.signal` is
 *   aborted before the task starts. Rejects with a TypeError if an argument has the wrong type, and
 *   with a RangeError if `timeoutMs` is negative or NaN.
 * @example
 * ```ts
 * import { scheduleIdleTask } from "@isobase/async";
 *
 * await scheduleIdleTask(() => 6 * 7, 1000); // => 42
 * ```
 */
export async function scheduleIdleTask<T>(
  task: () => T,
  timeoutMs: number,
  options: AbortOptions = {},
): Promise<Awaited<T>> {
  checkFunction("schedule an idle task", task);
  checkNumber("schedule an idle task", "timeoutMs", timeoutMs, 0);
  await abortable<unknown>(options.signal, (resolve) => {
    if (typeof requestIdleCallback === "undefined") {
      const id = scheduleMacrotaskSafe(() => resolve(undefined));
      return () => cancelMacrotask(id);
    }
    // `requestIdleCallback` treats a timeout of 0 as no timeout, so pass at least 1.
    const id = requestIdleCallback(resolve, {
      timeout: Math.min(Math.max(timeoutMs, 1), MAX_TIMEOUT_MS),
    });
    return () => cancelIdleCallback(id);
  });
  return await task();
}
