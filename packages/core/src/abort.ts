import { addAbortListener, removeAbortListener } from "./abort-listeners";
import { abortReason, throwIfAborted } from "./abort-reason";
import type { AbortSignalLike } from "./abort-signal";

/** The options of every operation that can be aborted. */
export interface AbortOptions {
  /**
   * Aborts the operation. Its promise then rejects with the signal's `reason`, or with an
   * AbortError if the signal has no reason. By default there is no signal.
   */
  signal?: AbortSignalLike | undefined;
}

/**
 * Creates a promise that rejects as soon as `signal` is aborted, and that cleans up when it
 * settles. Any number of calls can share a signal, and no listener stays on it afterwards.
 *
 * @param signal The signal, or `undefined` for none. If it is already aborted, `start` is not
 *   called.
 * @param start Starts the work, like the function that you pass to `new Promise`. It must return a
 *   cleanup function, which is called once when the work resolves, rejects or is aborted.
 * @throws The signal's `reason`, as a rejection, if the signal is aborted first.
 * @example
 * ```ts
 * import { abortable } from "@isobase/core";
 *
 * const wait = abortable(AbortSignal.timeout(60_000), (resolve) => {
 *   const timer = setTimeout(() => resolve("done"), 1);
 *   return () => clearTimeout(timer);
 * });
 * await wait; // => "done"
 * ```
 */
export function abortable<T>(
  signal: AbortSignalLike | undefined,
  start: (resolve: (value: T) => void, reject: (reason: unknown) => void) => () => void,
): Promise<T> {
  return new Promise((resolve, reject) => {
    throwIfAborted(signal);

    let isOver = false;
    let release: (() => void) | undefined = undefined;
    function end<Outcome>(settle: (outcome: Outcome) => void, outcome: Outcome): void {
      if (isOver) return;
      isOver = true;
      settle(outcome);
      removeAbortListener(signal, abort);
      release?.();
    }
    const abort = (): void => end(reject, abortReason(signal!));

    release = start(
      (value) => end(resolve, value),
      (reason) => end(reject, reason),
    );
    if (isOver) release();
    else if (signal?.aborted) abort();
    else addAbortListener(signal, abort);
  });
}
