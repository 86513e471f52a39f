import { checkFunction } from "@isobase/core/internal";
import { EventEmitter } from "../emitter/base";
import { checkMethods } from "../checks";
import { callAndReportErrors } from "../emitter/emit-slow-path";
import { stateOf } from "../emitter/emitter-state";
import { isListenerEvent } from "../names";
import type { AnyArguments, AnyEvents, AnyListener, ArgumentsOf, IEventSource } from "../types";
import { type ListenOptions, type Unsubscribe, createUnsubscribe } from "../emitter/unsubscribe";
import { wrapMethod } from "../wrap-method";

/**
 * The key of an emitter's {@link EmitHook}. It uses `Symbol.for`, so that `emitAsync` from one copy
 * of this package finds the listeners that `onAny` from another copy added.
 */
const emitHook = Symbol.for("isobase.onAny.1");

/**
 * The wrapper around an emitter's `emit`. It exists only while the emitter has `onAny` listeners.
 */
interface EmitHook {
  /**
   * The array is replaced and never modified, so that changes do not affect an emit in progress.
   */
  listeners: readonly AnyListener[];
  remove(): void;
}

interface HookedEmitter {
  [emitHook]?: EmitHook;
}

/** An event's name followed by its arguments. Checking the name narrows the arguments' types. */
export type AnyEvent<Events> = {
  [Name in keyof Events]: [name: Name, ...args: ArgumentsOf<Events[Name]>];
}[keyof Events];

/**
 * Returns the `onAny` listeners to call for `name`. There are none for the emitter's own events:
 * `newListener`, `removeListener` and `errorMonitor`.
 */
export function anyListenersOf(emitter: object, name: PropertyKey): readonly AnyListener[] {
  if (isListenerEvent(name) || name === EventEmitter.errorMonitor) return [];
  return (emitter as HookedEmitter)[emitHook]?.listeners ?? [];
}

function notifyAnyListeners(
  emitter: HookedEmitter,
  receiver: unknown,
  name: PropertyKey,
  args: unknown[],
): void {
  const onListenerError = stateOf(emitter)?.onListenerError;
  for (const listener of anyListenersOf(emitter, name)) {
    if (!onListenerError) listener.call(receiver, name, ...args);
    else
      callAndReportErrors(receiver, listener, [name, ...args], (error) =>
        onListenerError(error, name),
      );
  }
}

function installEmitHook(emitter: HookedEmitter): EmitHook {
  const unwrap = wrapMethod(
    emitter,
    "emit",
    (emit) =>
      function (name, ...args) {
        if (installed.listeners.length > 0) notifyAnyListeners(emitter, this, name, args);
        return emit.call(this, name, ...args);
      },
  );
  const installed: EmitHook = {
    listeners: [],
    remove() {
      delete emitter[emitHook];
      unwrap();
    },
  };
  Object.defineProperty(emitter, emitHook, {
    value: installed,
    writable: true,
    configurable: true,
  });
  return installed;
}

/**
 * Calls `listener` with the name and arguments of every event, before the event's own listeners. It
 * is not called for `newListener`, `removeListener` or `errorMonitor`.
 *
 * `listener` does not count as a listener of any event, so an `error` event that has no other
 * listener still throws. `onAny` wraps `emit` on this emitter only, so other emitters are not
 * slowed down.
 *
 * @returns A function that removes the listener. Aborting `options.signal` removes it too.
 * @throws TypeError if `emitter` has no `emit` method, or `listener` is not a function.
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
  options?: ListenOptions,
): Unsubscribe;
/**
 * Calls `listener` with the name and arguments of every event, before the event's own listeners.
 * This overload accepts a listener whose parameters do not match every event, such as
 * `(name) => …`. `listener` does not count as a listener, so an unhandled `error` event still
 * throws.
 *
 * @returns A function that removes the listener. Aborting `options.signal` removes it too.
 * @throws TypeError if `emitter` has no `emit` method, or `listener` is not a function.
 * @example
 * ```ts
 * import { onAny, TypedEventEmitter } from "@isobase/events";
 *
 * const socket = new TypedEventEmitter<{ open: []; data: [text: string] }>();
 * const names: string[] = [];
 * onAny(socket, (name) => names.push(name));
 * socket.emit("data", "hi");
 * names; // => ["data"]
 * ```
 */
export function onAny<Events = AnyEvents>(
  emitter: IEventSource<Events>,
  listener: (name: keyof NoInfer<Events>, ...args: AnyArguments) => unknown,
  options?: ListenOptions,
): Unsubscribe;
export function onAny(
  emitter: IEventSource<unknown>,
  listener: (...event: never) => unknown,
  options: ListenOptions = {},
): Unsubscribe {
  checkMethods("emitter", emitter, ["emit"]);
  checkFunction("listen to every event", listener);
  const hooked = emitter as HookedEmitter;
  const current = hooked[emitHook] ?? installEmitHook(hooked);
  const entry: AnyListener = function (this: unknown, ...event) {
    return Reflect.apply(listener, this, event) as unknown;
  };
  current.listeners = [...current.listeners, entry];
  return createUnsubscribe(options.signal, () => {
    current.listeners = current.listeners.filter((other) => other !== entry);
    if (current.listeners.length === 0) current.remove();
  });
}
