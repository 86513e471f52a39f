import type { GenericArguments, GenericListener } from "./generic-events";

/**
 * The name of an event. As on Node, a number and its string, such as `7` and `"7"`, are the same
 * name.
 */
export type EventEmitterEventType = string | symbol | number;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` fits every listener.
export type AnyArguments = any[];
export type AnyListener = (...args: AnyArguments) => void;

/** The default event map, which allows any name with any arguments. */
export type AnyEvents = Record<EventEmitterEventType, AnyListener>;

/** The events that every emitter emits when a listener is added or removed. */
interface ListenerEvents {
  newListener: (name: EventEmitterEventType, listener: AnyListener) => void;
  removeListener: (name: EventEmitterEventType, listener: AnyListener) => void;
}

export type EventName<Events> = keyof Events | keyof ListenerEvents;

/** The declaration of one event, which is either a listener's type or a tuple of arguments. */
export type Declared<Events, Name extends EventName<Events>> = (Events & ListenerEvents)[Name];

export type ArgumentsOf<Event> = Event extends (...args: infer Args) => unknown
  ? Args
  : Event extends readonly unknown[]
    ? [...Event]
    : never;

export type ToListener<Event> = Event extends readonly unknown[]
  ? (...args: Event) => void
  : FunctionsIn<Event>;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- An event may be declared so.
type FunctionsIn<Type> = Type extends Function
  ? Type
  : AnyListener extends Type
    ? AnyListener
    : never;

/**
 * For an event that is declared by its payload, as in `{ placed: { id: number } }`, this is a type
 * that nothing fits, and whose text the compiler prints. For any other event it is `never`.
 */
type HintIfNone<Accepted> = [Accepted] extends [never]
  ? never[] &
      "Declare the event as a tuple, such as [order: Order], or as a function, such as (order: Order) => void"
  : never;

/** The arguments that `emit` accepts for an event with this declaration. */
export type ArgumentsFor<Event> =
  ArgumentsOf<Event> | GenericArguments<Event> | HintIfNone<ArgumentsOf<Event>>;

/** The listeners that `on` accepts for an event with this declaration. */
export type ListenerFor<Event> =
  ToListener<Event> | GenericListener<Event> | HintIfNone<ToListener<Event>>;

export type ListenerOf<Events, Name extends EventName<Events>> =
  ListenerFor<Declared<Events, Name>> | GenericListener<Events[Name & keyof Events]>;

/** Lets TypeScript infer `Events` from an emitter. The property never exists at run time. */
export interface HasEvents<Events> {
  /** Exists only for type inference. Do not read or set it. */
  readonly "~events"?: Events;
}

/**
 * The `this` type of the overloads that generic classes use. Inside
 * `class Base<Events extends BaseEvents>`, TypeScript cannot evaluate `Events[Name]`. When it
 * infers `Known` from this type, it uses the constraint `BaseEvents`, so the class can use those
 * events.
 */
export type Knowing<Known> = HasEvents<{ [Name in keyof Known]: Known[Name] }>;

/** The event map of `T` if `T` is an emitter. Otherwise `T` is itself taken to be an event map. */
type EventsOf<T> = "~events" extends keyof T ? Exclude<T["~events" & keyof T], undefined> : T;

/**
 * The type of `on`, `once`, `off` and the other methods that take an event name and a listener.
 * `This` is the emitter, which the method returns, and `Events` is its event map. If you pass only
 * one type argument, it can be either the emitter or the event map.
 */
export interface TypedEventTransform<
  This,
  Events = EventsOf<This>,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A map does not say what `on` returns.
  Result = [This, Events] extends [Events, This] ? any : This,
> {
  <Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): Result;
}

/**
 * An emitter's `on`, `once` and `off` methods. Use this type for code that may listen to events but
 * must not emit them.
 */
export interface IEventProvider<Events> extends HasEvents<Events> {
  /** Adds a listener for an event. */
  on: TypedEventTransform<this, Events, this>;
  /** Adds a listener that is removed after its first call. */
  once: TypedEventTransform<this, Events, this>;
  /** Removes a listener from an event. */
  off: TypedEventTransform<this, Events, this>;
}

/** Any object with `on` and `off` methods, such as a Node EventEmitter or an eventemitter3. */
export interface IEventSource<Events = AnyEvents> extends HasEvents<Events> {
  on(name: never, listener: never): unknown;
  off(name: never, listener: never): unknown;
}

/**
 * An {@link IEventSource} for internal use, after the public signature has checked the event names.
 */
export interface UntypedSource {
  on(name: PropertyKey, listener: AnyListener): unknown;
  off(name: PropertyKey, listener: AnyListener): unknown;
}

/** An EventTarget, such as a browser's WebSocket or a Worker, that has no `off` method. */
export interface EventTargetLike {
  addEventListener(name: never, listener: never): unknown;
  removeEventListener(name: never, listener: never): unknown;
  off?: undefined;
}

/** `Event` if your project has the DOM's types or Node's. */
type PlainEvent = typeof globalThis extends { Event: { prototype: infer Event } } ? Event : unknown;

/** The type of an EventTarget's event. For `"message"`, it is taken from the property `onmessage`. */
type TargetEvent<Target, Name extends string> = [Target] extends [
  Record<`on${Name}`, infer Handler>,
]
  ? NonNullable<Handler> extends (event: infer Event) => unknown
    ? Event
    : PlainEvent
  : PlainEvent;

/**
 * The arguments of an EventTarget's event. `0 extends 1 & Target` holds only if `Target` is `any`.
 * Such a value could be an emitter, whose events can have any arguments.
 */
export type TargetArguments<Target, Name extends string> = 0 extends 1 & Target
  ? AnyArguments
  : [event: TargetEvent<Target, Name>];

/** An {@link EventTargetLike} for internal use. */
export interface UntypedTarget {
  addEventListener(name: PropertyKey, listener: AnyListener): void;
  removeEventListener(name: PropertyKey, listener: AnyListener): void;
}
