import { abortable, type AbortOptions, isNil } from "@isobase/core";
import {
  checkCount,
  checkFinite,
  checkFunction,
  checkNumber,
  throwIfAborted,
} from "@isobase/core/internal";
import { delay } from "../timers/delay";

/** The options of {@link retry}. */
export interface RetryOptions extends AbortOptions {
  /** How many times `work` is called at most: an integer from 1, or `Infinity`. The default is 5. */
  maxAttempts?: number | undefined;
  /** The first wait, in milliseconds. The default is 1,000. */
  minDelayMs?: number | undefined;
  /** How many times as long each wait is as the one before: a number from 1. The default is 2. */
  factor?: number | undefined;
  /** The longest wait, in milliseconds. The default is 60,000, or `minDelayMs` if that is longer. */
  maxDelayMs?: number | undefined;
  /**
   * The share of each wait that is random, from 0 to 1. With the default of 0.5, a wait of 1,000 ms
   * takes between 500 and 1,000 ms, so that clients that failed together do not come back together.
   */
  jitter?: number | undefined;
  /**
   * Decides whether to try again after `error`. It is not called after the last attempt. By default
   * every error is retried.
   */
  shouldRetry?: ((error: unknown, attempt: number) => boolean | PromiseLike<boolean>) | undefined;
  /**
   * Returns the next wait in milliseconds, for example from a Retry-After header. That wait is used
   * exactly, without `jitter` or `maxDelayMs`. Return `undefined` or NaN for the usual wait.
   */
  retryAfterMs?: ((error: unknown, attempt: number) => number | undefined) | undefined;
  /**
   * Called before each wait, with the number of the attempt that failed and the length of the wait.
   * If it returns a promise, the wait starts when that promise has resolved.
   */
  onRetry?: ((error: unknown, attempt: number, delayMs: number) => unknown) | undefined;
}

function chooseWait(askedMs: number | undefined, usualMs: number): number {
  if (isNil(askedMs) || Number.isNaN(askedMs)) return usualMs;
  checkNumber("retry", "the result of retryAfterMs", askedMs);
  return Math.max(askedMs, 0);
}

async function attemptUntilDone<T>(
  work: (attempt: number) => T | PromiseLike<T>,
  {
    maxAttempts = 5,
    minDelayMs = 1000,
    maxDelayMs = Math.max(minDelayMs, 60_000),
    factor = 2,
    jitter = 0.5,
    shouldRetry = () => true,
    retryAfterMs = () => undefined,
    onRetry,
    signal,
  }: RetryOptions,
): Promise<T> {
  checkFunction("retry", work);
  checkFunction("retry with shouldRetry", shouldRetry);
  checkFunction("retry with retryAfterMs", retryAfterMs);
  if (onRetry !== undefined) checkFunction("retry with onRetry", onRetry);
  checkCount("retry", "maxAttempts", maxAttempts, 1);
  checkFinite("retry", "minDelayMs", minDelayMs, 0);
  checkNumber("retry", "maxDelayMs", maxDelayMs, 0);
  checkFinite("retry", "factor", factor, 1);
  checkNumber("retry", "jitter", jitter, 0);
  if (jitter > 1) throw new RangeError(`Cannot retry: jitter is ${jitter}, more than 1`);

  for (let attempt = 1, backoffMs = minDelayMs; ; attempt++, backoffMs *= factor) {
    throwIfAborted(signal);
    try {
      return await work(attempt);
    } catch (error) {
      throwIfAborted(signal);
      if (attempt === maxAttempts || !(await shouldRetry(error, attempt))) throw error;
      throwIfAborted(signal);
      backoffMs = Math.min(backoffMs, maxDelayMs);
      const usualMs = backoffMs * (1 - jitter * Math.random());
      const delayMs = chooseWait(retryAfterMs(error, attempt), usualMs);
      if (onRetry) await onRetry(error, attempt, delayMs);
      await delay(delayMs, { signal });
    }
  }
}

/**
 * Calls `work` until it succeeds, and resolves to its result. By default, each wait is twice as
 * long as the one before. `work` gets the number of the attempt, counting from 1.
 *
 * @throws Rejects with the last error of `work`, unchanged, or with an error that one of the
 *   functions in `options` throws.
 * @throws Rejects with the signal's `reason` as soon as `options.signal` is aborted. An attempt that
 *   is running is not stopped, so pass the same signal to whatever `work` waits for.
 * @throws Rejects with a TypeError or a RangeError if an option is invalid. `work` is not called.
 * @example
 * ```ts
 * import { retry } from "@isobase/async";
 *
 * async function connect(attempt: number): Promise<string> {
 *   if (attempt < 3) throw new Error("The server is down");
 *   return `connected at attempt ${attempt}`;
 * }
 *
 * await retry(connect, { minDelayMs: 10 }); // => "connected at attempt 3"
 * ```
 */
export function retry<T>(
  work: (attempt: number) => T | PromiseLike<T>,
  options: RetryOptions = {},
): Promise<T> {
  return abortable(options.signal, (resolve, reject) => {
    attemptUntilDone(work, options).then(resolve, reject);
    return () => {};
  });
}
