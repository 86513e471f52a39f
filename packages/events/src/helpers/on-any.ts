import type { AbortOptions } from "@isobase/core";
import { checkFunction } from "@isobase/core/internal";
import { EventEmitter } from "../emitter/base";
import { checkMethods } from "../checks";
import { callReporting } from "../emitter/emit-fully";
import { stateOf } from "../emitter/emitter-state";
import { isListenerEvent } from "../names";
import type { AnyArguments, AnyEvents, AnyListener, ArgumentsOf, IEventSource } from "../types";
import { type Unsubscribe, unsubscriber } from "../emitter/unsubscribe";
import { wrapMethod } from "../wrap-method";

/** Registered, so that `emitAsync` from one copy of this package finds another copy's tap. */
const tap = Symbol.for("isobase.onAny.1");

/** What stands in front of an emitter's `emit` for as long as someone listens to every event. */
interface Tap {
  /** Replaced and never changed, so that an emit under way keeps its own. */
  listeners: readonly AnyListener[];
  remove(): void;
}

interface Tappable {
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

function tellAnyListeners(
  emitter: Tappable,
  receiver: unknown,
  name: PropertyKey,
  args: unknown[],
): void {
  const onListenerError = stateOf(emitter)?.onListenerError;
  for (const listener of anyListenersOf(emitter, name)) {
    if (!onListenerError) listener.call(receiver, name, ...args);
    else
      callReporting(receiver, listener, [name, ...args], (error) => onListenerError(error, name));
  }
}

function installTap(emitter: Tappable): Tap {
  const unwrap = wrapMethod(
    emitter,
    "emit",
    (emit) =>
      function (name, ...args) {
        if (installed.listeners.length > 0) tellAnyListeners(emitter, this, name, args);
        return emit.call(this, name, ...args);
      },
  );
  const installed: Tap = {
    listeners: [],
    remove() {
      delete emitter[tap];
      unwrap();
    },
  };
  Object.defineProperty(emitter, tap, { value: installed, writable: true, configurable: true });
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
  const tappable = emitter as Tappable;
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
