import { type AbortSignalLike, disposeSymbol } from "@isobase/core";

/** Ends a subscription, when called or at the end of a `using` block. */
export interface Unsubscribe extends Disposable {
  (): void;
  /** The same as calling it. */
  dispose(): void;
}

/** A function that calls `end` once: when it is called, or when `signal` aborts, if that is sooner. */
export function unsubscriber(signal: AbortSignalLike | undefined, end: () => void): Unsubscribe {
  let isActive = true;
  const dispose = (): void => {
    if (!isActive) return;
    isActive = false;
    signal?.removeEventListener("abort", dispose);
    end();
  };
  if (signal?.aborted) dispose();
  else signal?.addEventListener("abort", dispose);
  return Object.assign(dispose, { dispose, [disposeSymbol]: dispose });
}
