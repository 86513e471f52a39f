import type { AbortOptions } from "@isobase/core";
import type {
  ArgumentsFor,
  Declared,
  EventEmitterEventType,
  EventName,
  HasEvents,
  Knowing,
  ListenerOf,
  ListenerFor,
  ToListener,
} from "../types";
import type { Unsubscribe } from "./unsubscribe";

/** What an emitter does about listeners that fail. */
export interface EmitterOptions {
  /** Receives what a listener throws or rejects with. The other listeners still run. */
  onListenerError?: ((error: unknown, name: EventEmitterEventType) => void) | undefined;
  /** As on Node: a listener's rejected promise becomes an `error` event. */
  captureRejections?: boolean | undefined;
}

/**
 * Node's EventEmitter with checked names and arguments. The overloads with a `this` type serve
 * generic classes.
 *
 * `on` and its kin cannot share one type: that would make them properties, which a subclass may not
 * override with a method.
 */
export interface Emitter<Events> extends HasEvents<Events> {
  /** Adds a listener, after those that the event has. */
  on<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  on<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  addListener<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  addListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /** Adds a listener for the next such event only. */
  once<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  once<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  prependListener<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
  ): this;
  prependListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  prependOnceListener<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
  ): this;
  prependOnceListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /** Removes the entry of `listener` that was added last. */
  off<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  off<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  removeListener<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
  ): this;
  removeListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;

  /** Like `on`, but returns the function that ends the subscription. `signal` ends it too. */
  subscribe<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
    options?: AbortOptions,
  ): Unsubscribe;
  subscribe<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
    options?: AbortOptions,
  ): Unsubscribe;

  /** Calls the listeners that are present now, in order, and returns whether there were any. */
  emit<Name extends keyof Events>(name: Name, ...args: ArgumentsFor<Events[Name]>): boolean;
  emit<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    ...args: ArgumentsFor<Known[Name]>
  ): boolean;

  /** Removes the listeners of one event, or of all. */
  removeAllListeners(): this;
  removeAllListeners<Name extends EventName<Events>>(name?: Name): this;
  listeners<Name extends EventName<Events>>(name: Name): ToListener<Declared<Events, Name>>[];
  listeners<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
  ): ToListener<Known[Name]>[];
  rawListeners<Name extends EventName<Events>>(name: Name): ToListener<Declared<Events, Name>>[];
  rawListeners<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
  ): ToListener<Known[Name]>[];
  listenerCount<Name extends EventName<Events>>(
    name: Name,
    listener?: ListenerOf<Events, Name>,
  ): number;
  listenerCount<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener?: NoInfer<ListenerFor<Known[Name]>>,
  ): number;
  /** Numeric names come back as strings. */
  eventNames(): (string | symbol)[];
  getMaxListeners(): number;
  setMaxListeners(count: number): this;
}
