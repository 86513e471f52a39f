export type { EmitterOptions, Unsubscribe } from "./emitter-types";
export { EventForwarder } from "./event-forwarder";
export { type EventIterator, iterate, type IterateOptions } from "./iterate";
export { TypedEventEmitter } from "./typed-event-emitter";
export type {
  EventEmitterEventType,
  IEventProvider,
  IEventSource,
  TypedEventTransform,
} from "./types";
export { waitFor, type WaitForOptions } from "./wait-for";
export type { IEventTarget } from "./watch-listeners";
