export { emitAsync } from "./emit-async";
export type { EmitterOptions } from "./emitter-types";
export { EventForwarder } from "./event-forwarder";
export { type EventIterator, iterate, type IterateOptions } from "./iterate";
export { type AnyEvent, onAny } from "./on-any";
export { TypedEventEmitter } from "./typed-event-emitter";
export type {
  EventEmitterEventType,
  IEventProvider,
  IEventSource,
  TypedEventTransform,
} from "./types";
export type { Unsubscribe } from "./unsubscribe";
export { waitFor, type WaitForOptions } from "./wait-for";
export type { IEventTarget } from "./watch-listeners";
