import { type AbortOptions, disposeSymbol } from "@isobase/core";
import { EventEmitter } from "./base";
import { call, callUpTo, MAX_DIRECT_ARGUMENTS, MAX_DIRECT_LISTENERS, storedListeners } from "./dispatch";
import type { Emitter, EmitterOptions } from "./emitter-types";
import { AFTER_REMOVE_ALL, type RemoveAllHook } from "./hooks";
import type { AnyEvents, AnyListener } from "./types";

type Name = string | symbol;

export interface TypedEventEmitterConstructor {
  new <Events = AnyEvents>(options?: EmitterOptions): TypedEventEmitter<Events>;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As for any generic class.
  readonly prototype: TypedEventEmitter<any>;
  /** As on Node: listeners for this name see each `error` event without handling it. */
  readonly errorMonitor: symbol;
}

/** The `events` package lacks `errorMonitor`, `captureRejections` and counting one listener. */
const errorMonitor: typeof EventEmitter.errorMonitor =
  EventEmitter.errorMonitor ?? Symbol.for("events.errorMonitor");

/** The base classes each word this in their own way, and only Node's sets the code. */
function throwUnhandled(context: unknown): never {
  if (context instanceof Error || {}.toString.call(context) === "[object Error]") throw context;
  const error = new Error(
    `Unhandled error. (${typeof context === "string" ? context : typeof context})`,
  );
  throw Object.assign(error, { code: "ERR_UNHANDLED_ERROR", context });
}

/** An EventEmitter whose names, listeners and emitted arguments are checked against `Events`. */
export type TypedEventEmitter<Events = AnyEvents> = Emitter<Events>;

export const TypedEventEmitter = class TypedEventEmitter extends EventEmitter {
  static override readonly errorMonitor: typeof errorMonitor = errorMonitor;

  readonly #onListenerError: EmitterOptions["onListenerError"];
  /** Whether an option needs the outcome of each listener. */
  readonly #isSupervised: boolean;

  constructor({
    onListenerError,
    captureRejections = EventEmitter.captureRejections,
  }: EmitterOptions = {}) {
    super();
    this.#onListenerError = onListenerError;
    this.#isSupervised = !!(onListenerError || captureRejections);
  }

  /* eslint-disable prefer-rest-params -- A rest parameter would allocate on every emit. */
  override emit(name: Name, a?: unknown, b?: unknown, c?: unknown): boolean {
    const count = arguments.length - 1;
    const stored = storedListeners(this, name);
    if (name === "error" || this.#isSupervised || count > MAX_DIRECT_ARGUMENTS) {
      return this.#emitFully(...(arguments as unknown as [Name]));
    }
    if (typeof stored === "function") call(stored, this, count, a, b, c);
    else if (!stored) return false;
    else if (stored.length > MAX_DIRECT_LISTENERS) this.#emitFully(...(arguments as unknown as [Name]));
    else callUpTo(stored.length - 1, stored, this, count, a, b, c);
    return true;
  }
  /* eslint-enable prefer-rest-params */

  #emitFully(name: Name, ...args: unknown[]): boolean {
    if (name === "error" && storedListeners(this, errorMonitor)) this.emit(errorMonitor, ...(args as []));
    if (!storedListeners(this, name)) return name === "error" && throwUnhandled(args[0]);

    const onListenerError = this.#onListenerError;
    const onRejection = (error: unknown): void => {
      const custom = (this as unknown as Record<symbol, AnyListener | undefined>)[Symbol.for("nodejs.rejection")];
      if (onListenerError) onListenerError(error, name);
      else if (custom) custom.call(this, error, name, ...args);
      else if (name === "error") throw error;
      else this.emit("error", error);
    };
    for (const listener of this.rawListeners(name)) {
      try {
        const result = listener.apply(this, args) as Partial<Promise<unknown>> | undefined;
        if (this.#isSupervised) void result?.then?.(undefined, onRejection);
      } catch (error) {
        if (!onListenerError) throw error;
        onListenerError(error, name);
      }
    }
    return true;
  }

  override listenerCount(name: Name, listener?: AnyListener): number {
    return listener
      ? this.listeners(name).filter((other) => other === listener).length
      : super.listenerCount(name);
  }

  override removeAllListeners(...name: [Name?]): this {
    const hooks = this.listeners("removeListener") as RemoveAllHook[];
    super.removeAllListeners(...name);
    for (const hook of hooks) hook[AFTER_REMOVE_ALL]?.();
    return this;
  }

  subscribe(name: Name, listener: AnyListener, { signal }: AbortOptions = {}): () => void {
    let isActive = !signal?.aborted;
    const dispose = (): void => {
      if (!isActive) return;
      isActive = false;
      signal?.removeEventListener("abort", dispose);
      this.off(name, listener);
    };
    if (isActive) {
      this.on(name, listener);
      signal?.addEventListener("abort", dispose);
    }
    return Object.assign(dispose, { dispose, [disposeSymbol]: dispose });
  }
} as unknown as TypedEventEmitterConstructor;
