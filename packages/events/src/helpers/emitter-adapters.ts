// `emit` discards what listeners return, so `emitAsync` has to call the listeners itself. Each
// emitter library stores and calls them in its own way, and an adapter repeats the steps of that
// library's `emit`. The test beside this file compares each adapter with the real `emit`.

import { checkMethods } from "../checks";
import type { EventEmitter } from "../emitter/base";
import { notifyErrorMonitors } from "../emitter/emit-slow-path";
import { isEventEmitter2, listenerNameFor } from "../eventemitter2";
import type { AnyListener } from "../types";

type Name = string | symbol;

/** Calls one listener, with `context` as its `this`. It never throws. */
export type CallListener = (
  listener: AnyListener,
  context: unknown,
  args: readonly unknown[],
) => void;

export interface EmitterAdapter {
  /** Whether `emit("error")` would throw now, because nothing handles the event. */
  isErrorUnhandled(): boolean;
  /** Does what `emit` does and returns what it returns, but calls each listener through `call`. */
  emit(name: Name, args: readonly unknown[], call: CallListener): boolean;
}

/** The members of EventEmitter2 6 that its `emit` uses. */
interface EventEmitter2 {
  /** The listeners of its `onAny` method. The array stays after the last one is removed. */
  _all?: AnyListener[];
  /** The name being emitted, from which a wildcard listener learns which event it received. */
  event: unknown;
  delimiter: string;
  ignoreErrors?: boolean;
  listeners(name: PropertyKey): AnyListener[];
}

/** How eventemitter3 5 stores a listener. No public method reveals `context` or `once`. */
interface EventEmitter3Entry {
  fn: AnyListener;
  context: unknown;
  once: boolean;
}

interface EventEmitter3 {
  _events: Record<Name, EventEmitter3Entry | EventEmitter3Entry[] | undefined>;
  removeListener(name: Name, listener: AnyListener, context: undefined, once: boolean): unknown;
}

function nodeAdapter(emitter: EventEmitter): EmitterAdapter {
  return {
    isErrorUnhandled: () => emitter.listenerCount("error") === 0,
    emit(name, args, call) {
      if (name === "error") notifyErrorMonitors(emitter, args);
      // A raw listener that was added with `once` removes itself when it is called.
      const listeners = emitter.rawListeners(name) as AnyListener[];
      for (const listener of listeners) call(listener, emitter, args);
      return listeners.length > 0;
    },
  };
}

function eventEmitter2Adapter(emitter: EventEmitter2): EmitterAdapter {
  return {
    isErrorUnhandled: () =>
      !emitter.ignoreErrors && !emitter._all && emitter.listeners("error").length === 0,
    emit(name, args, call) {
      // A name may be given as an array of its parts, and listeners then see the parts joined.
      const isInParts = Array.isArray(name) && name.every((part) => typeof part !== "symbol");
      const event = isInParts ? name.join(emitter.delimiter) : name;
      const callEach = (listeners: AnyListener[], listenerArgs: readonly unknown[]): void => {
        for (const listener of listeners) {
          emitter.event = event;
          call(listener, emitter, listenerArgs);
        }
      };
      // For an event with three or more arguments, `emit` passes `onAny` listeners the name as given.
      const anyArgs = [args.length >= 3 ? name : event, ...args];
      // Both arrays are the emitter's own, which a listener may change, so they are copied.
      callEach([...(emitter._all ?? [])], anyArgs);
      const listeners = [...emitter.listeners(listenerNameFor(emitter, name))];
      callEach(listeners, args);
      return listeners.length > 0 || Boolean(emitter._all);
    },
  };
}

function entriesOf(emitter: EventEmitter3, name: Name): EventEmitter3Entry[] {
  return [emitter._events[name] ?? []].flat();
}

/** Recognises eventemitter3 by how it stores the listeners of `name`, so a subclass counts too. */
function isEventEmitter3(emitter: object, name: Name): emitter is EventEmitter3 {
  return (
    "_eventsCount" in emitter &&
    entriesOf(emitter as unknown as EventEmitter3, name).every(({ fn }) => typeof fn === "function")
  );
}

function eventEmitter3Adapter(emitter: EventEmitter3): EmitterAdapter {
  return {
    isErrorUnhandled: () => false,
    emit(name, args, call) {
      const entries = entriesOf(emitter, name);
      for (const { fn, context, once } of entries) {
        if (once) emitter.removeListener(name, fn, undefined, true);
        call(fn, context, args);
      }
      return entries.length > 0;
    },
  };
}

/**
 * Chooses the adapter with which to emit `name`.
 *
 * @throws TypeError for an emitter of an unknown library that has no `rawListeners`. Its `listeners`
 *   method would not say which listeners must be removed after one call.
 */
export function adapterFor(emitter: object, name: Name): EmitterAdapter {
  checkMethods("emitter", emitter, ["emit"]);
  if (!("rawListeners" in emitter)) {
    if (isEventEmitter2(emitter)) return eventEmitter2Adapter(emitter as EventEmitter2);
    if (isEventEmitter3(emitter, name)) return eventEmitter3Adapter(emitter);
  }
  checkMethods("emitter", emitter, ["rawListeners", "listenerCount"]);
  return nodeAdapter(emitter as EventEmitter);
}
