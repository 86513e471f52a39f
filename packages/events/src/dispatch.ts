// The only file that touches the base class's private `_events`, which has the same shape in Node,
// Bun, Deno and the `events` package. The conformance run checks it on each.

import type { AnyListener } from "./types";

/** A list that an emit has read is marked, and is never changed again, but for being appended to. */
type ListenerList = AnyListener[] & { emitted?: boolean };

type Store = Record<PropertyKey, AnyListener | ListenerList | undefined>;

/** The most arguments that `dispatch` passes on. In Firefox, `apply` makes an emit five times as slow. */
export const MAX_DIRECT_ARGUMENTS = 3;

function storeOf(emitter: object): Store {
  return (emitter as { _events: Store })._events;
}

/**
 * Gives the base class a copy of a marked list to change, so that an emit under way keeps its own. A
 * list is copied at most once for each emit, however many listeners leave.
 */
export function detachListeners(emitter: object, name: PropertyKey): void {
  const stored = storeOf(emitter)[name];
  if (typeof stored === "object" && stored.emitted) {
    storeOf(emitter)[name] = Object.assign([], stored, { emitted: false });
  }
}

/** Calls each listener with the first `count` of `a`, `b` and `c`. One appended meanwhile is left out. */
export function dispatch(
  emitter: object,
  name: PropertyKey,
  count: number,
  a: unknown,
  b: unknown,
  c: unknown,
): boolean {
  const stored = (emitter as { _events: Store })._events[name];
  if (stored === undefined) return false;

  const isList = typeof stored !== "function";
  if (isList) stored.emitted = true;
  const length = isList ? stored.length : 1;
  for (let index = 0; index < length; index++) {
    const listener = isList ? stored[index] : stored;
    if (count === 1) listener.call(emitter, a);
    else if (count === 2) listener.call(emitter, a, b);
    else if (count === 3) listener.call(emitter, a, b, c);
    else listener.call(emitter);
  }
  return true;
}
