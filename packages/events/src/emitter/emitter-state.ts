import type { EmitterOptions } from "./emitter-types";
import type { Subscriptions } from "./subscriptions";

/** Registered, so that a helper from one copy of this package works on another copy's emitter. */
export const state = Symbol.for("isobase.emitter.1");

/** Told after the listeners of `name` have changed. Without a name, those of any may have. */
export type ListenersObserver = (name?: PropertyKey) => void;

export interface EmitterState {
  readonly onListenerError: EmitterOptions["onListenerError"];
  /** Off for as long as a captured rejection is being emitted, so that it cannot cause another. */
  capturesRejections: boolean;
  /** Unlike `removeListener` listeners, these outlast `removeAllListeners`. */
  observers: readonly ListenersObserver[];
  /** Made by the first `subscribe`. */
  subscriptions: Subscriptions | undefined;
}

/** `undefined` for anything but a TypedEventEmitter. */
export function stateOf(emitter: object): EmitterState | undefined {
  return (emitter as { [state]?: EmitterState })[state];
}

/** Returns the function that stops observing. Only a TypedEventEmitter tells of its changes. */
export function observeListeners(emitter: object, observer: ListenersObserver): () => void {
  const observed = stateOf(emitter);
  if (observed) observed.observers = [...observed.observers, observer];
  return () => {
    if (observed) observed.observers = observed.observers.filter((other) => other !== observer);
  };
}
