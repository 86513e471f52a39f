import { AFTER_REMOVE_ALL } from "./hooks";
import type { AnyListener, UntypedSource } from "./types";

/** Any Node-style emitter: one that announces `newListener` and `removeListener`. */
export interface IEventTarget {
  on(name: never, listener: never): unknown;
  off(name: never, listener: never): unknown;
  emit(name: never, ...args: never): unknown;
  listeners(name: never): unknown[];
  listenerCount(name: never): number;
  eventNames(): PropertyKey[];
}

export interface UntypedTarget extends UntypedSource {
  emit(name: PropertyKey, ...args: unknown[]): unknown;
  listeners(name: PropertyKey): unknown[];
  listenerCount(name: PropertyKey): number;
  eventNames(): PropertyKey[];
}

/** `isArriving` means that a listener is about to be added, and is not yet counted. */
type Observer = (name: PropertyKey, isArriving: boolean) => void;

export function isListenerEvent(name: PropertyKey): boolean {
  return name === "newListener" || name === "removeListener";
}

/** One pair of listeners on a target serves all its observers, so that many cause no leak warning. */
class Watch {
  readonly observers = new Set<Observer>();
  readonly #target: UntypedTarget;

  readonly #hooks: Record<string, AnyListener> = {
    newListener: (name: PropertyKey) => {
      if (isListenerEvent(name)) return;
      this.#addHooks();
      this.#notify(name, true);
    },
    removeListener: Object.assign(
      (name: PropertyKey) => {
        // `removeAllListeners()` takes the hooks too, and would wipe any that came back at once.
        if (isListenerEvent(name)) queueMicrotask(() => this.attach());
        else this.#notify(name, false);
      },
      { [AFTER_REMOVE_ALL]: () => this.attach() },
    ),
  };

  constructor(target: UntypedTarget) {
    this.#target = target;
  }

  attach(): void {
    if (this.observers.size === 0 || !this.#addHooks()) return;
    for (const name of this.#target.eventNames()) this.#notify(name, false);
  }

  detach(): void {
    this.#target.off("removeListener", this.#hooks.removeListener);
    this.#target.off("newListener", this.#hooks.newListener);
  }

  /** Returns whether any was missing. */
  #addHooks(): boolean {
    const missing = Object.entries(this.#hooks).filter(
      ([name, hook]) => !this.#target.listeners(name).includes(hook),
    );
    for (const [name, hook] of missing) this.#target.on(name, hook);
    return missing.length > 0;
  }

  #notify(name: PropertyKey, isArriving: boolean): void {
    for (const observer of this.observers) observer(name, isArriving);
  }
}

let watches: WeakMap<UntypedTarget, Watch> | undefined;

/** Tells `observer` of each name whose listeners change, until the returned function is called. */
export function watchListeners(target: UntypedTarget, observer: Observer): () => void {
  watches ??= new WeakMap();
  const watch = watches.get(target) ?? new Watch(target);
  watches.set(target, watch);
  watch.observers.add(observer);
  watch.attach();
  for (const name of target.eventNames()) observer(name, false);
  return () => {
    watch.observers.delete(observer);
    if (watch.observers.size === 0) watch.detach();
  };
}
