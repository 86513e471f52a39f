// The only file that touches the base class's private `_events`, which has the same shape in Node,
// Bun, Deno and the `events` package. The conformance run checks it on each.

import type { AnyListener } from "./types";

/** A list that an emit has read is marked, and is never changed again, but for being appended to. */
type Stored = AnyListener | (AnyListener[] & { emitted?: boolean }) | undefined;

/** The most arguments that `dispatch` passes on. In Firefox, `apply` makes an emit five times as slow. */
export const MAX_DIRECT_ARGUMENTS = 3;

export function storeOf(emitter: object): Record<PropertyKey, Stored> {
  return (emitter as { _events: Record<PropertyKey, Stored> })._events;
}

/**
 * Gives the base class a copy of a marked list to change, so that an emit under way keeps its own. A
 * list is copied at most once for each emit, however many listeners leave.
 */
export function detachListeners(emitter: object, name: PropertyKey): void {
  const stored = storeOf(emitter)[name];
  if (typeof stored === "object" && stored.emitted)
    storeOf(emitter)[name] = Object.assign([], stored, { emitted: false });
}

/** Calls each listener with the first `count` of `a`, `b` and `c`. One appended meanwhile is left out. */
export function dispatch(
  emitter: object,
  stored: Stored,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
): boolean {
  if (typeof stored === "object") stored.emitted = true;
  const length = typeof stored === "object" ? stored.length : +!!stored;
  for (let index = 0; index < length; index++) {
    const listener = typeof stored === "object" ? stored[index] : stored!;
    if (count > 2) listener.call(emitter, a, b, c);
    else if (count > 1) listener.call(emitter, a, b);
    else if (count) listener.call(emitter, a);
    else listener.call(emitter);
  }
  return !!stored;
}
