// The only file that reads the base class's private `_events`, which has had this shape in Node,
// Bun, Deno and the `events` package from the start. The conformance run checks it on each.

import type { AnyListener } from "./types";

export function storedListeners(emitter: object, name: PropertyKey): AnyListener | AnyListener[] | undefined {
  return (emitter as { _events: Record<PropertyKey, AnyListener | AnyListener[] | undefined> })._events[name];
}

/** The most listeners that `callUpTo` may have on the stack. */
export const MAX_DIRECT_LISTENERS = 64;

/** The most arguments that `call` passes on. In Firefox, `apply` makes an emit five times as slow. */
export const MAX_DIRECT_ARGUMENTS = 3;

export function call(listener: AnyListener, emitter: object, count: number, a: unknown, b: unknown, c: unknown): void {
  if (count > 2) listener.call(emitter, a, b, c);
  else if (count > 1) listener.call(emitter, a, b);
  else if (count > 0) listener.call(emitter, a);
  else listener.call(emitter);
}

/**
 * Calls the listeners up to `index`, in order. It reads them all on the way down, before it calls
 * any, so the list needs no copy to be safe from what they add or remove.
 */
export function callUpTo(index: number, listeners: AnyListener[], emitter: object, count: number, a: unknown, b: unknown, c: unknown): void {
  const listener = listeners[index];
  if (index > 0) callUpTo(index - 1, listeners, emitter, count, a, b, c);
  call(listener, emitter, count, a, b, c);
}
