import { EventEmitter } from "./base";
import { detachListeners, emit, handlesListenerErrors } from "./dispatch";
import { type EmitterState, state } from "./emitter-state";
import type { Emitter, EmitterOptions } from "./emitter-types";
import { Subscriptions } from "./subscriptions";
import type { AnyEvents, AnyListener } from "../types";
import type { ListenOptions, Unsubscribe } from "./unsubscribe";

type Name = string | symbol;

const NO_OBSERVERS: EmitterState["observers"] = [];

export interface TypedEventEmitterConstructor {
  /**
   * Creates an emitter. `Events` maps each event name to a listener's type or to a tuple of
   * arguments.
   *
   * @example
   * ```ts
   * import { TypedEventEmitter } from "@isobase/events";
   *
   * const chat = new TypedEventEmitter<{ message: [text: string] }>();
   * chat.on("message", (text) => console.log(text));
   * chat.emit("message", "hi"); // => true
   * ```
   */
  new <Events = AnyEvents>(options?: EmitterOptions): TypedEventEmitter<Events>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As for any generic class.
  readonly prototype: TypedEventEmitter<any>;
  /**
   * An event name whose listeners are called for every `error` event, before its own listeners. As
   * on Node, they do not handle the error: `emit` still throws if there is no `error` listener.
   */
  readonly errorMonitor: symbol;
}

/** Notifies the emitter's observers that its listeners changed. Returns the emitter. */
function afterChange<This extends EventEmitter & { [state]: EmitterState }>(
  emitter: This,
  name: Name | undefined,
): This {
  const { observers } = emitter[state];
  if (observers.length > 0) for (const observer of observers) observer(name);
  return emitter;
}

/** An EventEmitter whose event names, listeners and `emit` arguments are type-checked. */
export type TypedEventEmitter<Events = AnyEvents> = Emitter<Events>;

/**
 * Emits events as Node's EventEmitter does, with type-checked event names, listeners and `emit`
 * arguments. `Events` maps each event name to a listener's type or to a tuple of arguments.
 *
 * @example
 * ```ts
 * import { TypedEventEmitter } from "@isobase/events";
 *
 * const chat = new TypedEventEmitter<{ message: [text: string] }>();
 * chat.on("message", (text) => text.toUpperCase());
 * chat.emit("message", "hi"); // => true
 * ```
 */
export const TypedEventEmitter = class extends EventEmitter {
  declare readonly [state]: EmitterState;
  declare readonly [handlesListenerErrors]: boolean;

  constructor(options?: EmitterOptions) {
    super();
    const onListenerError = options?.onListenerError;
    const capturesRejections = !!(options?.captureRejections ?? EventEmitter.captureRejections);
    this[state] = {
      onListenerError,
      capturesRejections,
      observers: NO_OBSERVERS,
      subscriptions: undefined,
    };
    this[handlesListenerErrors] = capturesRejections || !!onListenerError;
  }

  override on(name: Name, listener: AnyListener): this {
    super.on(name, listener);
    return afterChange(this, name);
  }

  override prependListener(name: Name, listener: AnyListener): this {
    detachListeners(this, name);
    super.prependListener(name, listener);
    return afterChange(this, name);
  }

  override removeListener(name: Name, listener: AnyListener): this {
    detachListeners(this, name);
    super.removeListener(name, listener);
    this[state].subscriptions?.endRemoved(this, listener);
    return afterChange(this, name);
  }

  override removeAllListeners(...name: [Name?]): this {
    const names = name.length > 0 ? (name as [Name]) : this.eventNames();
    const removed = names.flatMap((each) => this.listeners(each) as AnyListener[]);
    super.removeAllListeners(...name);
    for (const listener of removed) this[state].subscriptions?.endRemoved(this, listener);
    return afterChange(this, name[0]);
  }

  /** Adds Node's `listener` parameter, which version 3.3 of the `events` package lacks. */
  override listenerCount(name: Name, listener?: AnyListener): number {
    if (!listener) return super.listenerCount(name);
    const entries = this.rawListeners(name) as (AnyListener & { listener?: AnyListener })[];
    return entries.filter((entry) => entry === listener || entry.listener === listener).length;
  }

  subscribe(name: Name, listener: AnyListener, options: ListenOptions = {}): Unsubscribe {
    this[state].subscriptions ??= new Subscriptions();
    return this[state].subscriptions.add(this, name, listener, options.signal);
  }
} as unknown as TypedEventEmitterConstructor;

function defineMethod(name: string, value: unknown): void {
  Object.defineProperty(TypedEventEmitter.prototype, name, {
    value,
    writable: true,
    configurable: true,
  });
}

defineMethod("emit", emit);
// As on Node, `addListener` is the same function as `on`, and `off` is the same as
// `removeListener`.
defineMethod("addListener", Reflect.get(TypedEventEmitter.prototype, "on"));
defineMethod("off", Reflect.get(TypedEventEmitter.prototype, "removeListener"));
