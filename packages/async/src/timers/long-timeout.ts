import { checkFunction, checkNumber, MAX_TIMEOUT_MS } from "@isobase/core/internal";

/**
 * The return type of `setTimeout` in your project: a number with the DOM's types, an object with
 * Node's.
 */
export type TimeoutHandle = typeof globalThis extends {
  setTimeout: infer SetTimeout extends (...args: never) => unknown;
}
  ? ReturnType<SetTimeout>
  : unknown;

/**
 * Calls `callback` after a delay. Unlike `setTimeout`, it accepts delays longer than 24.8 days, for
 * which it sets several timeouts, one after another.
 *
 * @param timeoutMs The delay in milliseconds. A fraction is rounded up, and a negative value counts
 *   as 0.
 * @param onHandle Receives the handle of each timeout that is set. To cancel, pass the latest
 *   handle to `clearTimeout`.
 * @returns The handle of the first timeout.
 * @throws TypeError if `callback` is not a function, or `timeoutMs` is not a number.
 * @throws RangeError if `timeoutMs` is NaN.
 * @example
 * ```ts
 * import { setLongTimeout, type TimeoutHandle } from "@isobase/async";
 *
 * const sixtyDays = 60 * 24 * 60 * 60 * 1000;
 * let latest: TimeoutHandle | undefined;
 * setLongTimeout(() => console.log("expired"), sixtyDays, (handle) => (latest = handle));
 * clearTimeout(latest);
 * ```
 */
export function setLongTimeout(
  callback: () => void,
  timeoutMs: number,
  onHandle?: (handle: TimeoutHandle) => void,
): TimeoutHandle {
  checkFunction("set a timeout", callback);
  checkNumber("set a timeout", "the delay", timeoutMs);
  // Round up, because `setTimeout` would round a fraction down and fire too early.
  const stepMs = Math.min(Math.max(Math.ceil(timeoutMs), 0), MAX_TIMEOUT_MS);
  const handle = setTimeout(() => {
    if (timeoutMs > MAX_TIMEOUT_MS) setLongTimeout(callback, timeoutMs - stepMs, onHandle);
    else callback();
  }, stepMs);
  onHandle?.(handle);
  return handle;
}
