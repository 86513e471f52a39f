import { abortable, type AbortOptions } from "@isobase/core";
import { abortReason, checkNumber, namedError } from "@isobase/core/internal";
import type { PlatformSignal } from "../platform-signal";
import { startTimeout } from "../timers/start-timeout";

const ACTION = "wait for a promise";

type Work<T> = (signal: PlatformSignal) => T | PromiseLike<T>;

/** Where an outcome is delivered. Both functions are removed when the wait has ended. */
interface Receiver<T> {
  resolve?: ((value: T) => void) | undefined;
  reject?: ((error: unknown) => void) | undefined;
}

function isWork<T>(value: unknown): value is Work<T> {
  return typeof value === "function" && !(value as Partial<PromiseLike<T>>).then;
}

function call<T>(work: Work<T>, signal: AbortSignal): T | PromiseLike<T> {
  try {
    return work(signal);
  } catch (error) {
    return Promise.reject(error);
  }
}

/**
 * A handler cannot be removed from a promise. These handlers are created outside `withTimeout`, so
 * that a promise that stays pending keeps only `receiver` alive, and not the wait's error and signal.
 */
function deliver<T>(outcome: T | PromiseLike<T>, receiver: Receiver<T>): void {
  Promise.resolve(outcome).then(
    (value) => receiver.resolve?.(value),
    (error) => receiver.reject?.(error),
  );
}

/**
 * Settles as `work` does, unless `ms` passes first. If `work` rejects later, that is not reported
 * as an unhandled rejection.
 *
 * @param work A function, a promise or a plain value. A function is called at once with a signal,
 *   which is aborted when the time is over or `options.signal` is aborted, and never after the
 *   function has settled. The work behind a promise cannot be stopped.
 * @param ms The time limit. A fraction is rounded up, and a negative value counts as 0.
 * @throws Rejects with an error named `TimeoutError` if the time passes first, and with the signal's
 *   `reason` if `options.signal` is aborted first.
 * @throws Rejects with a TypeError if `ms` is not a number, and with a RangeError if it is NaN.
 * @example
 * ```ts
 * import { withTimeout } from "@isobase/async";
 *
 * // The body is read inside the function, so that the limit applies to it too.
 * const text = await withTimeout(async (signal) => {
 *   const response = await fetch("data:,hello", { signal });
 *   return response.text();
 * }, 60_000);
 * text; // => "hello"
 * ```
 */
export function withTimeout<T>(
  work: ((signal: PlatformSignal) => T | PromiseLike<T>) | PromiseLike<T> | T,
  ms: number,
  options?: AbortOptions,
): Promise<T>;
/**
 * Settles as `promise` does, unless `ms` passes first. This overload lets a stub or a wrapper that
 * handles only promises have the type `typeof withTimeout`.
 */
export function withTimeout<T>(
  promise: PromiseLike<T>,
  ms: number,
  options?: AbortOptions,
): Promise<T>;
export function withTimeout<T>(
  work: Work<T> | PromiseLike<T> | T,
  ms: number,
  options: AbortOptions = {},
): Promise<T> {
  const { signal } = options;
  const receiver: Receiver<T> = {};
  // A promise gets its handlers even if the signal is already aborted, because it may still reject.
  if (!isWork<T>(work)) deliver(work, receiver);

  return abortable(signal, (resolve, reject) => {
    checkNumber(ACTION, "ms", ms);
    receiver.resolve = resolve;
    receiver.reject = reject;
    const controller = isWork<T>(work) ? new AbortController() : undefined;
    const cancelTimeout = startTimeout(() => {
      const error = namedError(
        "TimeoutError",
        `Cannot ${ACTION}: it did not settle within ${ms} ms`,
      );
      reject(error);
      controller?.abort(error);
    }, ms);
    if (controller) deliver(call(work as Work<T>, controller.signal), receiver);

    return () => {
      cancelTimeout();
      receiver.resolve = undefined;
      receiver.reject = undefined;
      if (signal?.aborted) controller?.abort(abortReason(signal));
    };
  });
}
