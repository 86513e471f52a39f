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
import type { ListenOptions, Unsubscribe } from "./unsubscribe";

/** The options of {@link TypedEventEmitter}, which say what happens when a listener fails. */
export interface EmitterOptions {
  /**
   * Called with the error and the event's name when a listener throws or its promise rejects. The
   * other listeners still run. By default there is no handler: `emit` throws the listener's error,
   * and skips the remaining listeners.
   */
  onListenerError?: ((error: unknown, name: EventEmitterEventType) => void) | undefined;
  /**
   * If true, a listener's rejected promise is emitted as an `error` event, as on Node. It has no
   * effect if `onListenerError` is set. The default is Node's `EventEmitter.captureRejections`,
   * which is false unless you change it.
   */
  captureRejections?: boolean | undefined;
}

/**
 * The methods of Node's EventEmitter, with type-checked event names and arguments. The overloads
 * that have a `this` parameter are for use inside generic classes.
 *
 * `on`, `once` and the similar methods cannot share one function type. That would make them
 * properties, and TypeScript does not let a subclass override a property with a method.
 */
export interface Emitter<Events> extends HasEvents<Events> {
  /** Adds a listener after the event's other listeners, and returns the emitter. */
  on<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  /** Adds a listener after the event's other listeners, and returns the emitter. */
  on<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /** Adds a listener after the event's other listeners. It is another name for `on`. */
  addListener<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  /** Adds a listener after the event's other listeners. It is another name for `on`. */
  addListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /** Adds a listener that is removed after its first call, and returns the emitter. */
  once<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  /** Adds a listener that is removed after its first call, and returns the emitter. */
  once<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /** Adds a listener before the event's other listeners, and returns the emitter. */
  prependListener<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
  ): this;
  /** Adds a listener before the event's other listeners, and returns the emitter. */
  prependListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /** Adds a listener before the event's other listeners, and removes it after its first call. */
  prependOnceListener<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
  ): this;
  /** Adds a listener before the event's other listeners, and removes it after its first call. */
  prependOnceListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /**
   * Removes a listener, and returns the emitter. If the listener was added several times, only the
   * last one in the list is removed.
   */
  off<Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): this;
  /**
   * Removes a listener, and returns the emitter. If the listener was added several times, only the
   * last one in the list is removed.
   */
  off<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;
  /** Removes a listener, and returns the emitter. It is another name for `off`. */
  removeListener<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
  ): this;
  /** Removes a listener, and returns the emitter. It is another name for `off`. */
  removeListener<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
  ): this;

  /**
   * Adds a listener as `on` does, and returns a function that removes it. Aborting `options.signal`
   * removes it too. If the signal is already aborted, the listener is not added.
   */
  subscribe<Name extends EventName<Events>>(
    name: Name,
    listener: ListenerOf<Events, Name>,
    options?: ListenOptions,
  ): Unsubscribe;
  /**
   * Adds a listener as `on` does, and returns a function that removes it. Aborting `options.signal`
   * removes it too. If the signal is already aborted, the listener is not added.
   */
  subscribe<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener: NoInfer<ListenerFor<Known[Name]>>,
    options?: ListenOptions,
  ): Unsubscribe;

  /**
   * Calls the event's current listeners, synchronously and in order.
   *
   * @returns Whether the event had any listeners.
   * @throws What a listener throws, unless `onListenerError` is set. An `error` event that has no
   *   listener throws too.
   */
  emit<Name extends keyof Events>(name: Name, ...args: ArgumentsFor<Events[Name]>): boolean;
  /**
   * Calls the event's current listeners, synchronously and in order.
   *
   * @returns Whether the event had any listeners.
   * @throws What a listener throws, unless `onListenerError` is set. An `error` event that has no
   *   listener throws too.
   */
  emit<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    ...args: ArgumentsFor<Known[Name]>
  ): boolean;

  /** Removes the listeners of all events, and returns the emitter. */
  removeAllListeners(): this;
  /** Removes all listeners of the given event, and returns the emitter. */
  removeAllListeners<Name extends EventName<Events>>(name?: Name): this;
  /** Returns a copy of the event's list of listeners. */
  listeners<Name extends EventName<Events>>(name: Name): ToListener<Declared<Events, Name>>[];
  /** Returns a copy of the event's list of listeners. */
  listeners<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
  ): ToListener<Known[Name]>[];
  /**
   * Returns a copy of the event's list of listeners, in which each `once` listener is a wrapper
   * that removes itself when it is called.
   */
  rawListeners<Name extends EventName<Events>>(name: Name): ToListener<Declared<Events, Name>>[];
  /**
   * Returns a copy of the event's list of listeners, in which each `once` listener is a wrapper
   * that removes itself when it is called.
   */
  rawListeners<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
  ): ToListener<Known[Name]>[];
  /** Returns how many listeners the event has, or how many times it has the given `listener`. */
  listenerCount<Name extends EventName<Events>>(
    name: Name,
    listener?: ListenerOf<Events, Name>,
  ): number;
  /** Returns how many listeners the event has, or how many times it has the given `listener`. */
  listenerCount<Known, Name extends keyof Known>(
    this: Knowing<Known>,
    name: Name,
    listener?: NoInfer<ListenerFor<Known[Name]>>,
  ): number;
  /** Returns the names of the events that have listeners. Numeric names are returned as strings. */
  eventNames(): (string | symbol)[];
  /** Returns how many listeners one event can have before a memory leak warning is printed. */
  getMaxListeners(): number;
  /**
   * Sets how many listeners one event can have before a memory leak warning is printed. The default
   * is 10. Pass 0 or `Infinity` to turn the warning off.
   *
   * @throws RangeError if `count` is negative or NaN.
   */
  setMaxListeners(count: number): this;
}
