// The base class outside Node: the `events` package, version 3.3, corrected where it differs from
// Node. typed-event-emitter.node.test.ts compares the result with Node's EventEmitter.

// The path names a file because Rollup and Node resolve a plain "events" to Node's built-in module.
import PackageEmitter from "events/events.js";
import type { AnyListener } from "../types";

type Name = string | symbol;

function withCode(error: Error, code: string): Error {
  return Object.assign(error, { code });
}

function requireListener(listener: AnyListener): AnyListener {
  if (typeof listener === "function") return listener;
  const message = `Cannot use the "listener" argument: expected a function, got ${typeof listener}`;
  throw withCode(new TypeError(message), "ERR_INVALID_ARG_TYPE");
}

/** Returns the error to throw for an unhandled `error` event whose value is not an Error. */
export function unhandledError(value: unknown): unknown {
  const isPrimitive = Object(value) !== value;
  const shown =
    typeof value === "string" ? `'${value}'` : isPrimitive ? String(value) : "an object";
  const error = withCode(new Error(`Unhandled error. (${shown})`), "ERR_UNHANDLED_ERROR");
  return Object.assign(error, { context: value });
}

export class EventEmitter extends PackageEmitter {
  /** Uses `Symbol.for`, so that every copy of this package has the same symbol. */
  static override readonly errorMonitor: typeof PackageEmitter.errorMonitor = Symbol.for(
    "events.errorMonitor",
  ) as typeof PackageEmitter.errorMonitor;

  static override getEventListeners(emitter: PackageEmitter, name: Name): AnyListener[] {
    return emitter.listeners(name) as AnyListener[];
  }

  static override getMaxListeners(emitter: PackageEmitter): number {
    return emitter.getMaxListeners();
  }

  /** Sets the limit on the given emitters, or the default limit if no emitter is given. */
  static override setMaxListeners(count?: number, ...emitters: PackageEmitter[]): void {
    count ??= PackageEmitter.defaultMaxListeners;
    if (emitters.length === 0) PackageEmitter.defaultMaxListeners = count;
    for (const emitter of emitters) emitter.setMaxListeners(count);
  }

  // An implicit constructor would pass its arguments on, which is slow in Firefox.
  constructor() {
    super();
  }

  override on(name: Name, listener: AnyListener): this {
    return super.on(name, requireListener(listener));
  }

  override prependListener(name: Name, listener: AnyListener): this {
    return super.prependListener(name, requireListener(listener));
  }

  override once(name: Name, listener: AnyListener): this {
    return super.once(name, requireListener(listener));
  }

  override prependOnceListener(name: Name, listener: AnyListener): this {
    return super.prependOnceListener(name, requireListener(listener));
  }

  override removeListener(name: Name, listener: AnyListener): this {
    return super.removeListener(name, requireListener(listener));
  }

  /**
   * When the `events` package removes all listeners, it emits no `removeListener` event for those
   * whose event name is a symbol. Removing the listeners name by name emits the event for all of
   * them.
   */
  override removeAllListeners(...name: [Name?]): this {
    if (name.length === 0 && this.listenerCount("removeListener") > 0) {
      for (const each of this.eventNames()) {
        if (each !== "removeListener") this.removeAllListeners(each);
      }
    }
    return super.removeAllListeners(...name);
  }

  override setMaxListeners(count: number): this {
    if (typeof count === "number" && count >= 0) return super.setMaxListeners(count);
    const message = `Cannot limit listeners to ${String(count)}: expected a number, 0 or more`;
    throw typeof count === "number"
      ? withCode(new RangeError(message), "ERR_OUT_OF_RANGE")
      : withCode(new TypeError(message), "ERR_INVALID_ARG_TYPE");
  }
}
