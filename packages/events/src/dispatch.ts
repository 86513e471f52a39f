// The only file that reads the base class's private `_events`, which has had this shape in Node,
// Bun, Deno and the `events` package from the start. The conformance run checks it on each.

import type { AnyListener } from "./types";

type Stored = AnyListener | AnyListener[];

export function storedListeners(emitter: object, name: PropertyKey): Stored | undefined {
  return (emitter as { _events: Record<PropertyKey, Stored | undefined> })._events[name];
}

/** Calls the listeners as they are now, whatever they add or remove on the way. */
export function dispatch(emitter: object, stored: Stored, ...args: unknown[]): void {
  if (typeof stored === "function") stored.apply(emitter, args);
  else for (const listener of stored.slice()) listener.apply(emitter, args);
}
