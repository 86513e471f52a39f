import { abortReason, throwIfAborted } from "./abort-reason";

/** As much of an AbortSignal as isobase uses, so that its types need neither the DOM's nor Node's. */
export interface AbortSignalLike {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** The options of anything that waits. */
export interface AbortOptions {
  /** Ends the wait with the signal's reason, or with an AbortError if it has none. */
  signal?: AbortSignalLike | undefined;
}

/**
 * A promise for a wait that `signal` can cut short. `start` begins the wait and returns the function
 * that releases what it holds. That is called once, however the wait ends, and no listener stays on
 * the signal.
 *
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
    const ending =
      <Outcome>(settle: (outcome: Outcome) => void) =>
      (outcome: Outcome): void => {
        if (isOver) return;
        isOver = true;
        settle(outcome);
        signal?.removeEventListener("abort", abort);
        release?.();
      };
    const abort = (): void => ending(reject)(abortReason(signal!));

    release = start(ending(resolve), ending(reject));
    if (isOver) release();
    else if (signal?.aborted) abort();
    else signal?.addEventListener("abort", abort);
  });
}
