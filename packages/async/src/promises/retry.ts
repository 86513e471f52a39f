import { abortable, type AbortOptions } from "@isobase/core";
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
  /** The first wait, in milliseconds. Each further wait is twice as long. The default is 1,000. */
  minDelayMs?: number | undefined;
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
}

async function attemptUntilDone<T>(
  work: (attempt: number) => T | PromiseLike<T>,
  {
    maxAttempts = 5,
    minDelayMs = 1000,
    maxDelayMs = Math.max(minDelayMs, 60_000),
    jitter = 0.5,
    shouldRetry = () => true,
    signal,
  }: RetryOptions,
): Promise<T> {
  checkFunction("retry", work);
  checkFunction("retry with shouldRetry", shouldRetry);
  checkCount("retry", "maxAttempts", maxAttempts, 1);
  checkFinite("retry", "minDelayMs", minDelayMs, 0);
  checkNumber("retry", "maxDelayMs", maxDelayMs, 0);
  checkNumber("retry", "jitter", jitter, 0);
  if (jitter > 1) throw new RangeError(`Cannot retry: jitter is ${jitter}, more than 1`);

  for (let attempt = 1, delayMs = minDelayMs; ; attempt++, delayMs *= 2) {
    throwIfAborted(signal);
    try {
      return await work(attempt);
    } catch (error) {
      throwIfAborted(signal);
      if (attempt === maxAttempts || !(await shouldRetry(error, attempt))) throw error;
    }
    delayMs = Math.min(delayMs, maxDelayMs);
    await delay(delayMs * (1 - jitter * Math.random()), { signal });
  }
}

/**
 * Calls `work` until it succeeds, and resolves to its result. After each failure it waits twice as
 * long as before. `work` gets the number of the attempt, counting from 1.
 *
 * @throws Rejects with the last error of `work`, unchanged, or with an error from `shouldRetry`.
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
