import { abortable, type AbortOptions } from "@isobase/core";
import { startTimeout } from "./start-timeout";

/**
 * Waits for the given time. Unlike `setTimeout`, it accepts delays longer than 24.8 days.
 *
 * @param timeMs The delay in milliseconds. A fraction is rounded up, and a negative value counts as
 *   0.
 * @throws Rejects with the signal's `reason` if `options.signal` is aborted first, with a TypeError
 *   if `timeMs` is not a number, and with a RangeError if it is NaN.
 * @example
 * ```ts
 * import { delay } from "@isobase/async";
 *
 * await delay(10, { signal: new AbortController().signal });
 * ```
 */
export function delay(timeMs: number, options: AbortOptions = {}): Promise<void> {
  return abortable(options.signal, (resolve) => startTimeout(resolve, timeMs));
}
