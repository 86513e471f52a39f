import type { AbortOptions } from "@isobase/core";
import { checkFunction } from "@isobase/core/internal";
import { EventEmitter } from "../emitter/base";
import { checkMethods } from "../checks";
import { callReporting } from "../emitter/emit-fully";
import { stateOf } from "../emitter/emitter-state";
import { isListenerEvent } from "../names";
import type { AnyArguments, AnyEvents, AnyListener, ArgumentsOf, IEventSource } from "../types";
import { type Unsubscribe, unsubscriber } from "../emitter/unsubscribe";

/** Registered, so that `emitAsync` from one copy of this package finds another copy's tap. */
const tap = Symbol.for("isobase.onAny.1");

/** What stands in front of an emitter's `emit` for as long as someone listens to every event. */
interface Tap {
  /** Replaced and never changed, so that an emit under way keeps its own. */
  listeners: readonly AnyListener[];
  remove(): void;
}

interface Tappable {
  emit(this: unknown, name: PropertyKey, ...args: unknown[]): unknown;
  [tap]?: Tap;
}

/** A name and its arguments. Checking the name narrows the arguments. */
export type AnyEvent<Events> = {
  [Name in keyof Events]: [name: Name, ...args: ArgumentsOf<Events[Name]>];
}[keyof Events];

/** Those who hear every event, if `name` is one that they are told of. */
export function anyListenersOf(emitter: object, name: PropertyKey): readonly AnyListener[] {
  if (isListenerEvent(name) || name === EventEmitter.errorMonitor) return [];
  return (emitter as Tappable)[tap]?.listeners ?? [];
}

function installTap(emitter: Tappable): Tap {
  const ownEmit = Object.getOwnPropertyDescriptor(emitter, "emit");
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with a `this`.
  const { emit } = emitter;
  const tappedEmit: Tappable["emit"] = function (name, ...args) {
    if (installed.listeners.length > 0) {
      const onListenerError = stateOf(emitter)?.onListenerError;
      for (const listener of anyListenersOf(emitter, name)) {
        if (!onListenerError) listener.call(this, name, ...args);
        else
          callReporting(this, listener, [name, ...args], (error) => onListenerError(error, name));
      }
    }
    return emit.call(this, name, ...args);
  };
  const installed: Tap = {
    listeners: [],
    remove() {
      delete emitter[tap];
      // If someone has wrapped it since, it stays under theirs, with nobody to tell.
      if (emitter.emit !== tappedEmit) return;
      if (ownEmit) Object.defineProperty(emitter, "emit", ownEmit);
      else Reflect.deleteProperty(emitter, "emit");
    },
  };
  Object.defineProperties(emitter, {
    emit: { value: tappedEmit, writable: true, configurable: true },
    [tap]: { value: installed, writable: true, configurable: true },
  });
  return installed;
}

/**
 * Calls `listener` with the name and arguments of every event, before that event's own listeners. It
 * does not count as one of them, so an `error` event that nobody else hears still throws. Meanwhile
 * the emitter has an `emit` of its own, which is how all other emitters pay nothing for this.
 *
 * @example
 * ```ts
 * import { onAny, TypedEventEmitter } from "@isobase/events";
 *
 * const socket = new TypedEventEmitter<{ open: []; data: [text: string] }>();
 * const log: unknown[] = [];
 * const stop = onAny(socket, (...event) => log.push(event));
 * socket.emit("data", "hi");
 * stop();
 * log; // => [["data", "hi"]]
 * ```
 */
export function onAny<Events = AnyEvents>(
  emitter: IEventSource<Events>,
  listener: (...event: AnyEvent<NoInfer<Events>>) => unknown,
  options?: AbortOptions,
): Unsubscribe;
/** The same, for a listener that names fewer or more arguments than some event has. */
export function onAny<Events = AnyEvents>(
  emitter: IEventSource<Events>,
  listener: (name: keyof NoInfer<Events>, ...args: AnyArguments) => unknown,
  options?: AbortOptions,
): Unsubscribe;
export function onAny(
  emitter: IEventSource<unknown>,
  listener: (...event: never) => unknown,
  options: AbortOptions = {},
): Unsubscribe {
  checkMethods("emitter", emitter, ["emit"]);
  checkFunction("listen to every event", listener);
  const tappable = emitter as unknown as Tappable;
  const current = tappable[tap] ?? installTap(tappable);
  const entry: AnyListener = function (this: unknown, ...event) {
    return Reflect.apply(listener, this, event) as unknown;
  };
  current.listeners = [...current.listeners, entry];
  return unsubscriber(options.signal, () => {
    current.listeners = current.listeners.filter((other) => other !== entry);
    if (current.listeners.length === 0) current.remove();
  });
}
