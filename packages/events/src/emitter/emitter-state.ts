import type { EmitterOptions } from "./emitter-types";
import type { Subscriptions } from "./subscriptions";

/**
 * The key of an emitter's state. It uses `Symbol.for`, so that a helper from one copy of this
 * package works on an emitter from another copy.
 */
export const state = Symbol.for("isobase.emitter.1");

/**
 * Called after the listeners of `name` have changed. Without a name, any event's may have changed.
 */
export type ListenersObserver = (name?: PropertyKey) => void;

export interface EmitterState {
  readonly onListenerError: EmitterOptions["onListenerError"];
  /**
   * The `captureRejections` option. It is false while a captured rejection is being emitted as an
   * `error` event, so that an `error` listener that rejects cannot cause an endless loop.
   */
  capturesRejections: boolean;
  /** Unlike listeners of the `removeListener` event, observers survive `removeAllListeners`. */
  observers: readonly ListenersObserver[];
  /** Created by the first call to `subscribe`. */
  subscriptions: Subscriptions | undefined;
}

/** Returns the state of a TypedEventEmitter, or `undefined` for any other emitter. */
export function stateOf(emitter: object): EmitterState | undefined {
  return (emitter as { [state]?: EmitterState })[state];
}

/**
 * Calls `observer` after each change to a TypedEventEmitter's listeners. For any other emitter, it
 * does nothing. Returns a function that stops observing.
 */
export function observeListeners(emitter: object, observer: ListenersObserver): () => void {
  const observed = stateOf(emitter);
  if (observed) observed.observers = [...observed.observers, observer];
  return () => {
    if (observed) observed.observers = observed.observers.filter((other) => other !== observer);
  };
}
