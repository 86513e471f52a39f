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

export type ArgumentsOf<Listener> = Listener extends (...args: infer Args) => unknown
  ? Args
  : never;

export type ListenerOf<Events, Name extends EventName<Events>> = (Events & ListenerEvents)[Name];

/** Carries `Events` for inference. The property never exists at run time. */
export interface HasEvents<Events> {
  readonly "~events"?: Events;
}

/**
 * In a generic class, `Events[Name]` cannot be resolved. Inferring `Known` from this `this` type
 * makes the compiler fall back on the constraint of `Events`, which is all that such a class knows.
 */
export type Knowing<Known> = HasEvents<{ [Name in keyof Known]: Known[Name] }>;

/** The type of `on`, `once`, `off` and their kin, on an emitter `This` with the given events. */
export interface TypedEventTransform<This, Events> {
  <Name extends EventName<Events>>(name: Name, listener: ListenerOf<Events, Name>): This;
}

/** The listen-only view of an emitter. */
export interface IEventProvider<Events> extends HasEvents<Events> {
  on: TypedEventTransform<this, Events>;
  once: TypedEventTransform<this, Events>;
  off: TypedEventTransform<this, Events>;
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
