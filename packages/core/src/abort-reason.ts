import { namedError } from "./named-error";

interface AbortState {
  readonly aborted: boolean;
  readonly reason?: unknown;
}

/** What an aborted wait rejects with. React Native's signals have no `reason`. */
export function abortReason({ reason }: AbortState): unknown {
  return reason === undefined ? namedError("AbortError", "The operation was aborted") : reason;
}

/** The platform's `signal.throwIfAborted()`, for any signal or none. */
export function throwIfAborted(signal: AbortState | undefined): void {
  if (signal?.aborted) throw abortReason(signal);
}
