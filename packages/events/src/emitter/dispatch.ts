// A fast `emit`. This is the only file that uses the base class's private `_events` property, which
// has the same shape in Node, Bun, Deno and the `events` package. The "emit" case in
// tooling/checks/fixtures/conformance.js checks that on each runtime.
//
// An emit must call the listeners that were present when it started. Node ensures this by copying
// the list on every emit. Here the list is copied only when it changes (copy-on-write). For
// example, `emit` marks the list [a, b] as emitted, and calls a. If a removes b, `detachListeners`
// first stores an unmarked copy, and b is removed from that copy. The emit goes on with [a, b].

import type { EventEmitter } from "./base";
import { emitSlowPath } from "./emit-slow-path";
import type { AnyListener } from "../types";

/** The listeners of one event. Once `emitted` is set, the only change allowed is appending. */
type ListenerList = AnyListener[] & { emitted?: boolean };

type Store = Record<PropertyKey, AnyListener | ListenerList | undefined>;

/**
 * The most arguments that the fast path handles. It passes each of them to `call`, because `apply`
 * makes an emit five times as slow in Firefox.
 */
const MAX_DIRECT_ARGUMENTS = 3;

/**
 * The key of a flag that is true if `onListenerError` or `captureRejections` is set. The flag is on
 * the emitter and not in its state object, which saves `emit` one property read.
 */
export const handlesListenerErrors = Symbol("handlesListenerErrors");

type Dispatcher = EventEmitter & { _events: Store; [handlesListenerErrors]: boolean };

function storeOf(emitter: object): Store {
  return (emitter as { _events: Store })._events;
}

/**
 * Replaces an emitted list with a copy, so that the base class can change the copy without
 * affecting an emit in progress. A list is copied at most once per emit, however many listeners are
 * removed.
 */
export function detachListeners(emitter: object, name: PropertyKey): void {
  const stored = storeOf(emitter)[name];
  if (typeof stored === "object" && stored.emitted) {
    storeOf(emitter)[name] = Object.assign([], stored, { emitted: false });
  }
}

/**
 * Calls the event's current listeners. A listener that is appended during the emit is not called.
 * The four `call` lines appear twice because moving them to a function makes an emit 1.5 times as
 * slow in Firefox and on Hermes. The benchmark is tooling/bench/src/cases/events.ts.
 */
export function emit(
  this: Dispatcher,
  name: string | symbol,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): boolean {
  const count = arguments.length - 1;
  if (name === "error" || count > MAX_DIRECT_ARGUMENTS || this[handlesListenerErrors]) {
    // eslint-disable-next-line prefer-rest-params -- A rest parameter would allocate on every emit.
    return emitSlowPath.apply(this, arguments as unknown as [string]);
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
