import { type AbortSignalLike, disposeSymbol } from "@isobase/core";

/**
 * A function that removes a listener. It also works with `using`. Calling it again does nothing.
 */
export interface Unsubscribe extends Disposable {
  (): void;
  /** Removes the listener, just as calling the function does. */
  dispose(): void;
}

/**
 * Returns a function that calls `end`. Aborting `signal` calls `end` too, but it runs only once.
 */
export function createUnsubscribe(
  signal: AbortSignalLike | undefined,
  end: () => void,
): Unsubscribe {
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
