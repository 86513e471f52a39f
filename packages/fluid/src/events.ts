/* eslint-disable @typescript-eslint/no-explicit-any -- The published signatures have it. */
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

/** What an event can be called. */
export type EventEmitterEventType = string | symbol;

type Listener = (...args: any[]) => void;

/** Fluid's IEvent, spelled out, so that a user's declarations need not import it. */
type AnyEvent = (event: string, listener: Listener) => any;

/** The type of `on` and its kin for Fluid's event interfaces, which are lists of call signatures. */
export type TypedEventTransform<TThis, TEvent> = TransformedEvent<
  TThis,
  "newListener" | "removeListener",
  [event: string, listener: Listener]
> &
  IEventTransformer<TThis, TEvent & IEvent> &
  TransformedEvent<TThis, EventEmitterEventType, any[]>;

/** An EventEmitter as Fluid types it: listening is checked, and emitting is not. */
declare class PublishedEmitter<TEvent> {
  readonly addListener: TypedEventTransform<this, TEvent>;
  readonly on: TypedEventTransform<this, TEvent>;
  readonly once: TypedEventTransform<this, TEvent>;
  readonly prependListener: TypedEventTransform<this, TEvent>;
  readonly prependOnceListener: TypedEventTransform<this, TEvent>;
  readonly removeListener: TypedEventTransform<this, TEvent>;
  readonly off: TypedEventTransform<this, TEvent>;
  emit(event: EventEmitterEventType, ...args: any[]): boolean;
  removeAllListeners(event?: EventEmitterEventType): this;
  listeners(event: EventEmitterEventType): Listener[];
  rawListeners(event: EventEmitterEventType): Listener[];
  listenerCount(event: EventEmitterEventType, listener?: unknown): number;
  eventNames(): EventEmitterEventType[];
  getMaxListeners(): number;
  setMaxListeners(count: number): this;
}

type Source<TEvent> = IEventSource<unknown> | IEventProvider<TEvent & IEvent>;

// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Only a class has protected members.
declare class PublishedForwarder<TEvent> extends PublishedEmitter<TEvent> implements IDisposable {
  constructor(source?: Source<TEvent>);
  /** Whether `dispose` has been called. */
  get disposed(): boolean;
  /** Removes its own listeners, and those that it put on its sources. */
  dispose(): void;
  /** Forwards these events of `source` as well. */
  protected forwardEvent(source: Source<TEvent>, ...events: string[]): void;
  protected unforwardEvent(source: Source<TEvent>, ...events: string[]): void;
}

/**
 * Code written for Fluid passes these methods around without their emitter. They are written out, since
 * a loop over their names makes an emitter several times as slow to create.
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

/** An EventEmitter typed by one of Fluid's event interfaces, with `on` and its kin pre-bound. */
export class TypedEventEmitter<TEvent> extends BaseEmitter<TEvent> {
  constructor() {
    super();
    bindMethods(this);
  }
}

/** Repeats a source's events to its own listeners, until it is disposed. */
export class EventForwarder<TEvent = AnyEvent> extends BaseForwarder<TEvent> {
  protected static isEmitterEvent(event: string): boolean {
    return event === "newListener" || event === "removeListener";
  }

  constructor(source?: Source<TEvent>) {
    super(source);
    bindMethods(this);
  }

  /** As in Fluid, an event that still has listeners goes on being forwarded. */
  protected override unforwardEvent(source: Source<TEvent>, ...events: string[]): void {
    super.unforwardEvent(source, ...events.filter((event) => this.listenerCount(event) === 0));
  }
}
