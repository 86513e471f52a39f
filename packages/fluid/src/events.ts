/* eslint-disable @typescript-eslint/no-explicit-any -- The original package uses `any` here. */
import type {
  IDisposable,
  IEvent,
  IEventProvider,
  IEventTransformer,
  TransformedEvent,
} from "@fluidframework/common-definitions";
import {
  EventForwarder as OwnForwarder,
  type IEventSource,
  TypedEventEmitter as OwnEmitter,
} from "@isobase/events";

/** The type of an event's name. */
export type EventEmitterEventType = string | symbol;

type Listener = (...args: any[]) => void;

/**
 * The same type as Fluid's `IEvent`. It is repeated here so that the declarations which TypeScript
 * emits for a user's code do not have to import Fluid's package.
 */
type AnyEvent = (event: string, listener: Listener) => any;

/**
 * The type of `on`, `once`, `off` and the other methods that add or remove a listener. `TEvent` is
 * a Fluid event interface, which has one call signature for each event.
 */
export type TypedEventTransform<TThis, TEvent> = TransformedEvent<
  TThis,
  "newListener" | "removeListener",
  [event: string, listener: Listener]
> &
  IEventTransformer<TThis, TEvent & IEvent> &
  TransformedEvent<TThis, EventEmitterEventType, any[]>;

/** The type that Fluid declares for an emitter. Listeners are type-checked, and `emit` is not. */
declare class PublishedEmitter<TEvent> {
  /** Adds a listener for an event. This is the same as `on`. */
  readonly addListener: TypedEventTransform<this, TEvent>;
  /** Adds a listener, which is called each time the event is emitted. */
  readonly on: TypedEventTransform<this, TEvent>;
  /** Adds a listener that is called only the next time the event is emitted. */
  readonly once: TypedEventTransform<this, TEvent>;
  /** Adds a listener that is called before the event's existing listeners. */
  readonly prependListener: TypedEventTransform<this, TEvent>;
  /** Adds a listener that is called only once, before the event's existing listeners. */
  readonly prependOnceListener: TypedEventTransform<this, TEvent>;
  /** Removes a listener from an event. This is the same as `off`. */
  readonly removeListener: TypedEventTransform<this, TEvent>;
  /**
   * Removes a listener from an event. If it was added several times, only one of them is removed.
   */
  readonly off: TypedEventTransform<this, TEvent>;
  /**
   * Calls the event's listeners in order, synchronously. The arguments are not type-checked.
   *
   * @returns Whether the event had any listeners.
   * @throws Whatever a listener throws. Emitting `"error"` also throws if that event has no
   *   listener.
   */
  emit(event: EventEmitterEventType, ...args: any[]): boolean;
  /** Removes all listeners of one event, or of every event if you pass no argument. */
  removeAllListeners(event?: EventEmitterEventType): this;
  /** Returns a copy of the event's list of listeners. */
  listeners(event: EventEmitterEventType): Listener[];
  /**
   * Returns a copy of the event's list of listeners, including the wrappers that `once` creates.
   */
  rawListeners(event: EventEmitterEventType): Listener[];
  /**
   * Returns the number of listeners that the event has. If you pass `listener`, only it is counted.
   */
  listenerCount(event: EventEmitterEventType, listener?: unknown): number;
  /** Returns the names of the events that have listeners. */
  eventNames(): EventEmitterEventType[];
  /** Returns how many listeners one event may have before the emitter warns of a possible leak. */
  getMaxListeners(): number;
  /**
   * Sets how many listeners one event may have before the emitter warns. 0 turns the warning off.
   */
  setMaxListeners(count: number): this;
}

type Source<TEvent> = IEventSource<unknown> | IEventProvider<TEvent & IEvent>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Used only as a type. An interface cannot have protected members.
declare class PublishedForwarder<TEvent> extends PublishedEmitter<TEvent> implements IDisposable {
  constructor(source?: Source<TEvent>);
  /** Whether `dispose` has been called. */
  get disposed(): boolean;
  /**
   * Stops forwarding. It removes the forwarder's own listeners, and those it added to its sources.
   */
  dispose(): void;
  /** Starts forwarding the named events of `source`, in addition to those already forwarded. */
  protected forwardEvent(source: Source<TEvent>, ...events: string[]): void;
  protected unforwardEvent(source: Source<TEvent>, ...events: string[]): void;
}

/**
 * Binds the methods that add and remove listeners, because code written for Fluid passes them
 * around without their emitter. Each assignment is written out, because a loop over the names makes
 * creating an emitter several times slower.
 */
function bindMethods(emitter: object): void {
  const bound = emitter as Record<string, Listener>;
  const methods = OwnEmitter.prototype as unknown as typeof bound;
  bound.addListener = methods.addListener.bind(emitter);
  bound.on = methods.on.bind(emitter);
  bound.once = methods.once.bind(emitter);
  bound.prependListener = methods.prependListener.bind(emitter);
  bound.prependOnceListener = methods.prependOnceListener.bind(emitter);
  bound.removeListener = methods.removeListener.bind(emitter);
  bound.off = methods.off.bind(emitter);
}

const BaseEmitter = OwnEmitter as unknown as typeof PublishedEmitter;
const BaseForwarder = OwnForwarder as unknown as typeof PublishedForwarder;

/**
 * Emits events, and checks the types of their listeners against a Fluid event interface. `on`,
 * `off` and the other methods that add or remove a listener are bound, so you can pass them as
 * callbacks.
 *
 * @example
 * ```ts
 * import { TypedEventEmitter } from "@isobase/fluid";
 *
 * interface CounterEvents {
 *   (event: "changed", listener: (count: number) => void): void;
 * }
 *
 * const counts: number[] = [];
 * const counter = new TypedEventEmitter<CounterEvents>();
 * counter.on("changed", (count: number) => counts.push(count));
 * counter.emit("changed", 1);
 * counts; // => [1]
 * ```
 */
export class TypedEventEmitter<TEvent> extends BaseEmitter<TEvent> {
  constructor() {
    super();
    bindMethods(this);
  }
}

/**
 * Forwards the events of a source emitter to its own listeners, until you call `dispose`.
 *
 * @example
 * ```ts
 * import { EventForwarder, TypedEventEmitter } from "@isobase/fluid";
 *
 * const source = new TypedEventEmitter();
 * const forwarder = new EventForwarder(source);
 * forwarder.on("saved", () => {});
 * source.emit("saved"); // => true
 * forwarder.dispose();
 * source.emit("saved"); // => false
 * ```
 */
export class EventForwarder<TEvent = AnyEvent> extends BaseForwarder<TEvent> {
  /** Checks whether `event` is one that an emitter emits about its own listeners. */
  protected static isEmitterEvent(event: string): boolean {
    return event === "newListener" || event === "removeListener";
  }

  /**
   * Creates a forwarder.
   *
   * @param source The emitter whose events are forwarded. A subclass can omit it, and call
   *   `forwardEvent` later.
   * @throws TypeError if `source` is not an emitter.
   */
  constructor(source?: Source<TEvent>) {
    super(source);
    bindMethods(this);
  }

  /**
   * Stops forwarding the named events of `source`. As in the original package, an event that still
   * has listeners on this forwarder continues to be forwarded.
   */
  protected override unforwardEvent(source: Source<TEvent>, ...events: string[]): void {
    super.unforwardEvent(source, ...events.filter((event) => this.listenerCount(event) === 0));
  }
}
