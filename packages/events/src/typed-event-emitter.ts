import { type AbortOptions, disposeSymbol } from "@isobase/core";
import { EventEmitter } from "./base";
import { detachListeners, dispatch, MAX_DIRECT_ARGUMENTS, storeOf } from "./dispatch";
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
  EventEmitter.errorMonitor ?? Symbol("errorMonitor");

/** An EventEmitter whose names, listeners and emitted arguments are checked against `Events`. */
export type TypedEventEmitter<Events = AnyEvents> = Emitter<Events>;

export const TypedEventEmitter = class extends EventEmitter {
  static override readonly errorMonitor: typeof errorMonitor = errorMonitor;

  readonly #onListenerError: EmitterOptions["onListenerError"];
  /** Whether an option needs the outcome of each listener. */
  readonly #isSupervised: unknown;

  constructor({
    onListenerError,
    captureRejections = EventEmitter.captureRejections,
  }: EmitterOptions = {}) {
    super();
    this.#onListenerError = onListenerError;
    this.#isSupervised = onListenerError || captureRejections;
  }

  /* eslint-disable prefer-rest-params, prefer-spread -- A rest parameter would allocate on every emit. */
  override emit(name: Name, a?: unknown, b?: unknown, c?: unknown): boolean {
    const count = arguments.length - 1;
    return name === "error" || count > MAX_DIRECT_ARGUMENTS || this.#isSupervised
      ? this.#emitFully.apply(this, arguments as unknown as [Name])
      : dispatch(this, storeOf(this)[name], count, a, b, c);
  }
  /* eslint-enable prefer-rest-params, prefer-spread */

  #emitFully(name: Name, ...args: unknown[]): boolean {
    if (name === "error") this.emit(errorMonitor, ...(args as []));
    if (!storeOf(this)[name]) {
      // Under Jest the base class is from another realm, and would not know an Error for one.
      if (name === "error" && args[0] instanceof Error) throw args[0];
      // An emitter with no monitors gives the base class's answer without telling them twice.
      return new EventEmitter().emit(name, ...args);
    }

    const onListenerError = this.#onListenerError;
    const onRejection = (error: unknown): void => {
      const custom = (this as unknown as Record<symbol, AnyListener | undefined>)[
        Symbol.for("nodejs.rejection")
      ];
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

  override prependListener(name: Name, listener: AnyListener): this {
    detachListeners(this, name);
    return super.prependListener(name, listener);
  }

  override removeListener(name: Name, listener: AnyListener): this {
    detachListeners(this, name);
    return super.removeListener(name, listener);
  }

  override off(name: Name, listener: AnyListener): this {
    detachListeners(this, name);
    return super.removeListener(name, listener);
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
