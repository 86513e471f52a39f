import { type AbortSignalLike, disposeSymbol } from "@isobase/core";

/** The options that `debounce` and `throttle` share. */
export interface PacingOptions {
  /**
   * Aborting the signal has the same effect as `dispose`: the pending call is dropped, and later
   * calls are ignored. By default there is no signal.
   */
  signal?: AbortSignalLike | undefined;
}

/**
 * The function that `debounce` and `throttle` return. A call that has not run yet is pending, and a
 * newer call replaces it. The function works with `using`.
 */
export interface PacedFunction<Args extends unknown[]> extends Disposable {
  (...args: Args): void;
  /** Runs the pending call now, and throws what that call throws. Does nothing if there is none. */
  flush(): void;
  /** Drops the pending call. The function can still be used. */
  cancel(): void;
  /** Drops the pending call and clears the timers. Later calls are ignored. */
  dispose(): void;
}

export function withControls<Args extends unknown[]>(
  call: (...args: Args) => void,
  controls: Pick<PacedFunction<Args>, "flush" | "cancel" | "dispose">,
): PacedFunction<Args> {
  return Object.assign(call, controls, { [disposeSymbol]: controls.dispose });
}
