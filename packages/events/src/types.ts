import type { GenericArguments, GenericListener } from "./generic-events";

/** What an event can be called. As on Node, a number and its string are the same name. */
export type EventEmitterEventType = string | symbol | number;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only `any` fits every listener.
export type AnyArguments = any[];
export type AnyListener = (...args: AnyArguments) => void;

/** The events of an emitter that declares none: any name, any arguments. */
export type AnyEvents = Record<EventEmitterEventType, AnyListener>;

/** What every emitter tells about its own listeners. */
interface ListenerEvents {
  newListener: (name: EventEmitterEventType, listener: AnyListener) => void;
  removeListener: (name: EventEmitterEventType, listener: AnyListener) => void;
}

export type EventName<Events> = keyof Events | keyof ListenerEvents;

/** An event is declared as its listener's type, or as a tuple of its arguments. */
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

/** What may be emitted as this event. */
export type ArgumentsFor<Event> = ArgumentsOf<Event> | GenericArguments<Event>;

/** What may listen to this event. */
export type ListenerFor<Event> = ToListener<Event> | GenericListener<Event>;

export type ListenerOf<Events, Name extends EventName<Events>> =
  ListenerFor<Declared<Events, Name>> | GenericListener<Events[Name & keyof Events]>;

/** Carries `Events` for inference. The property never exists at run time. */
export interface HasEvents<Events> {
  /** For the compiler alone. */
  readonly "~events"?: Events;
}

/**
 * In a generic class, `Events[Name]` cannot be resolved. Inferring `Known` from this `this` type
 * makes the compiler fall back on the constraint of `Events`, which is all that such a class knows.
 */
export type Knowing<Known> = HasEvents<{ [Name in keyof Known]: Known[Name] }>;

/** The events of an emitter. Any other type is taken for a map of events. */
type EventsOf<T> = "~events" extends keyof T ? Exclude<T["~events" & keyof T], undefined> : T;

/**
 * The type of `on`, `once`, `off` and their kin, on an emitter `This` with the given events. With one
 * type argument, that is either the emitter or its map of events.
 */
export interface TypedEventTransform<
  This,
  Events = EventsOf<This>,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A map does not say what `on` returns.
  Result = [This, Events] extends [Events, This] ? any : This,
> {
  <Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): Result;
}

/** The listen-only view of an emitter. */
export interface IEventProvider<Events> extends HasEvents<Events> {
  on: TypedEventTransform<this, Events, this>;
  once: TypedEventTransform<this, Events, this>;
  off: TypedEventTransform<this, Events, this>;
}

/** Anything with `on` and `off`. */
export interface IEventSource<Events = AnyEvents> extends HasEvents<Events> {
  on(name: never, listener: never): unknown;
  off(name: never, listener: never): unknown;
}

/** A source as the implementation sees it, once the public signature has checked the names. */
export interface UntypedSource {
  on(name: PropertyKey, listener: AnyListener): unknown;
  off(name: PropertyKey, listener: AnyListener): unknown;
}
