import { namedError } from "./named-error";

interface AbortState {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

/**
 * Returns the value that an aborted operation rejects with: the signal's `reason`, or a new
 * AbortError if it has none. React Native's signals, from the `abort-controller` package, have no
 * `reason`. abort.test.ts covers that case.
 */
export function abortReason({ reason }: AbortState): unknown {
  return reason === undefined ? namedError("AbortError", "The operation was aborted") : reason;
}

/**
 * Does the same as `signal.throwIfAborted()`, but accepts `undefined` and signals without that
 * method.
 */
export function throwIfAborted(signal: AbortState | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}
