// The only file that touches the base class's private `_events`, which has the same shape in Node,
// Bun, Deno and the `events` package. The conformance run checks it on each.

import type { EventEmitter } from "./base";
import { emitFully } from "./emit-fully";
import type { AnyListener } from "../types";

/** A list that an emit has read is marked, and is never changed again, but for being appended to. */
type ListenerList = AnyListener[] & { emitted?: boolean };

type Store = Record<PropertyKey, AnyListener | ListenerList | undefined>;

/** The most arguments that `emit` passes on by name. In Firefox, `apply` makes an emit five times as slow. */
const MAX_DIRECT_ARGUMENTS = 3;

/** Whether an option needs the outcome of each listener. On the emitter itself, to save `emit` a load. */
export const isSupervised = Symbol("isSupervised");

type Dispatcher = EventEmitter & { _events: Store; [isSupervised]: boolean };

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

/**
 * Calls the listeners that are there now; one appended meanwhile is left out. The calls are written out
 * twice because a helper for them makes an emit half again as slow in Firefox and on Hermes.
 */
export function emit(
  this: Dispatcher,
  name: string | symbol,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): boolean {
  const count = arguments.length - 1;
  if (name === "error" || count > MAX_DIRECT_ARGUMENTS || this[isSupervised]) {
    // eslint-disable-next-line prefer-rest-params -- A rest parameter would allocate on every emit.
    return emitFully.apply(this, arguments as unknown as [string]);
  }

  const stored = this._events[name];
  if (typeof stored === "function") {
    if (count === 3) stored.call(this, a, b, c);
    else if (count === 2) stored.call(this, a, b);
    else if (count === 1) stored.call(this, a);
    else stored.call(this);
    return true;
  }
  if (stored === undefined) return false;

  stored.emitted = true;
  for (let index = 0, { length } = stored; index < length; index++) {
    if (count === 3) stored[index].call(this, a, b, c);
    else if (count === 2) stored[index].call(this, a, b);
    else if (count === 1) stored[index].call(this, a);
    else stored[index].call(this);
  }
  return true;
}
