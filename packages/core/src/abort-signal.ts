/**
 * The members of AbortSignal that isobase uses. Any real AbortSignal fits this type, which exists
 * so that isobase's types compile without the DOM's types or Node's.
 */
export interface AbortSignalLike {
  /** Whether the signal has been aborted. */
  readonly aborted: boolean;
  /** The value that was passed to `abort`. React Native's signals do not have this property. */
  readonly reason?: unknown;
  /** Adds a listener that is called when the signal is aborted. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Removes a listener that `addEventListener` added. */
  removeEventListener(type: "abort", listener: () => void): void;
}
