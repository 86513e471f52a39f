import type { AbortOptions } from "@isobase/core";
import { EventEmitter } from "./base";
import { detachListeners, emit, isSupervised } from "./dispatch";
import { type EmitterState, state } from "./emitter-state";
import type { Emitter, EmitterOptions } from "./emitter-types";
import { Subscriptions } from "./subscriptions";
import type { AnyEvents, AnyListener } from "../types";
import type { Unsubscribe } from "./unsubscribe";

type Name = string | symbol;

const NO_OBSERVERS: EmitterState["observers"] = [];

export interface TypedEventEmitterConstructor {
  new <Events = AnyEvents>(options?: EmitterOptions): TypedEventEmitter<Events>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As for any generic class.
  readonly prototype: TypedEventEmitter<any>;
  /** As on Node: listeners for this name see each `error` event without handling it. */
  readonly errorMonitor: symbol;
}

/** Tells the emitter's subscriptions and observers of a change to its listeners, and returns it. */
function afterChange<This extends EventEmitter & { [state]: EmitterState }>(
  emitter: This,
  name: Name | undefined,
  removed: readonly AnyListener[] = [],
): This {
  const { subscriptions, observers } = emitter[state];
  for (const listener of removed) subscriptions?.endRemoved(emitter, listener);
  for (const observer of observers) observer(name);
  return emitter;
}

/** An EventEmitter whose names, listeners and emitted arguments are checked against `Events`. */
export type TypedEventEmitter<Events = AnyEvents> = Emitter<Events>;

/**
 * An EventEmitter whose names, listeners and emitted arguments are checked against `Events`, which
 * maps each name to a listener's type or to a tuple of arguments.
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
  declare readonly [isSupervised]: boolean;

  constructor(options?: EmitterOptions) {
    super();
    this[state] = {
      onListenerError: options?.onListenerError,
      capturesRejections: Boolean(options?.captureRejections ?? EventEmitter.captureRejections),
      observers: NO_OBSERVERS,
      subscriptions: undefined,
    };
    this[isSupervised] = this[state].capturesRejections || Boolean(options?.onListenerError);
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
    return afterChange(this, name, [listener]);
  }

  override removeAllListeners(...name: [Name?]): this {
    const names = name.length > 0 ? (name as [Name]) : this.eventNames();
    const removed = names.flatMap((each) => this.listeners(each) as AnyListener[]);
    super.removeAllListeners(...name);
    return afterChange(this, name[0], removed);
  }

  /** The `events` package cannot count one listener. */
  override listenerCount(name: Name, listener?: AnyListener): number {
    if (!listener) return super.listenerCount(name);
    const entries = this.rawListeners(name) as (AnyListener & { listener?: AnyListener })[];
    return entries.filter((entry) => entry === listener || entry.listener === listener).length;
  }

  subscribe(name: Name, listener: AnyListener, options: AbortOptions = {}): Unsubscribe {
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
// As on Node, each pair is one function.
defineMethod("addListener", Reflect.get(TypedEventEmitter.prototype, "on"));
defineMethod("off", Reflect.get(TypedEventEmitter.prototype, "removeListener"));
