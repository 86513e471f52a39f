export { emitAsync } from "./helpers/emit-async";
export type { EmitterOptions } from "./emitter/emitter-types";
export { EventForwarder } from "./forwarding/event-forwarder";
export { forwardEvents } from "./forwarding/forward-events";
export { type EventIterator, iterate, type IterateOptions } from "./helpers/iterate";
export { type AnyEvent, onAny } from "./helpers/on-any";
export { TypedEventEmitter } from "./emitter/typed-event-emitter";
export type {
  EventEmitterEventType,
  IEventProvider,
  IEventSource,
  TypedEventTransform,
} from "./types";
export type { Unsubscribe } from "./emitter/unsubscribe";
export { waitFor, type WaitForOptions } from "./helpers/wait-for";
export type { IEventTarget } from "./forwarding/watch-listeners";
