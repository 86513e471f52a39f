import { type AbortSignalLike, disposeSymbol } from "@isobase/core";
import { addAbortListener, removeAbortListener } from "@isobase/core/internal";

/** The options of a function that adds a listener. */
export interface ListenOptions {
  /**
   * Aborting this signal removes the listener. If the signal is already aborted, no listener is
   * added. By default there is no signal.
   */
  signal?: AbortSignalLike | undefined;
}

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
    removeAbortListener(signal, dispose);
    end();
  };
  if (signal?.aborted) dispose();
  else addAbortListener(signal, dispose);
  return Object.assign(dispose, { dispose, [disposeSymbol]: dispose });
}
