import { abortable, type AbortOptions } from "@isobase/core";
import { checkNumber, namedError } from "@isobase/core/internal";
import { startTimeout } from "../timers/start-timeout";

const ACTION = "wait for a promise";

/**
 * Settles as `promise` does, unless `ms` passes first. The work behind the promise is not stopped,
 * but if the promise rejects later, that is not reported as an unhandled rejection.
 *
 * @param ms The time limit. A fraction is rounded up, and a negative value counts as 0.
 * @throws Rejects with an error named `TimeoutError` if the time passes first, and with the signal's
 *   `reason` if `options.signal` is aborted first.
 * @throws Rejects with a TypeError if `promise` is a function or `ms` is not a number, and with a
 *   RangeError if `ms` is NaN.
 * @example
 * ```ts
 * import { delay, withTimeout } from "@isobase/async";
 *
 * await withTimeout(Promise.resolve("quick"), 1000); // => "quick"
 * await withTimeout(delay(50), 10).catch((error: Error) => error.name); // => "TimeoutError"
 * ```
 */
export function withTimeout<T>(
  promise: PromiseLike<T>,
  ms: number,
  options: AbortOptions = {},
): Promise<T> {
  const outcome = Promise.resolve(promise);
  // A late rejection must not be reported as unhandled. The handler is added here, because `abortable`
  // does not call the function below if the signal is already aborted.
  outcome.catch(() => {});
  return abortable(options.signal, (resolve, reject) => {
    if (!promise?.then && typeof promise === "function") {
      throw new TypeError(`Cannot ${ACTION}: got a function (call it, and pass its result)`);
    }
    checkNumber(ACTION, "ms", ms);
    outcome.then(resolve, reject);
    return startTimeout(() => {
      reject(namedError("TimeoutError", `Cannot ${ACTION}: it did not settle within ${ms} ms`));
    }, ms);
  });
}
