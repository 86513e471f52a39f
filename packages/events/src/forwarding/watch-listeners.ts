import { observeListeners } from "../emitter/emitter-state";
import { isEventEmitter2 } from "../eventemitter2";
import { interceptChanges } from "./intercept-changes";
import { isListenerEvent, isName } from "../names";
import type { AnyListener, UntypedSource } from "../types";

/** Any emitter in the style of Node's, such as eventemitter3 and EventEmitter2. */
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

/**
 * Without a name, any may have lost its listeners. `isArriving` means that a listener is about to be
 * added, and is not yet counted.
 */
type Observer = (name: PropertyKey | undefined, isArriving: boolean) => void;

/**
 * One pair of listeners on a target, its hooks, serves all its observers, so that many cause no leak
 * warning. `removeAllListeners` takes the hooks too, so they are restored after every change: at once
 * on a TypedEventEmitter, which says when a change is over, and a microtask later on any other.
 * A target that does not call its hooks has its methods intercepted.
 */
class Watch {
  readonly observers = new Set<Observer>();
  private isRestorePending = false;
  private hasHeardHook = false;
  private readonly stopObserving: () => void;

  private readonly hooks: Record<string, AnyListener> = {
    newListener: (name: PropertyKey) => this.onChange(name, true),
    removeListener: (name: PropertyKey) => this.onChange(name, false),
  };

  constructor(private readonly target: UntypedTarget) {
    // The first hook hears of the second, if the target announces listeners at all.
    this.addMissingHooks();
    this.stopObserving =
      this.hasHeardHook && !isEventEmitter2(target)
        ? observeListeners(target, () => this.restore())
        : interceptChanges(target, (name) => this.onIntercepted(name));
  }

  stop(): void {
    this.stopObserving();
    this.target.off("removeListener", this.hooks.removeListener);
    this.target.off("newListener", this.hooks.newListener);
  }

  /** Puts the hooks back if they are gone, and tells the observers what they may have missed. */
  restore(): void {
    if (this.observers.size === 0 || !this.addMissingHooks()) return;
    for (const name of this.target.eventNames()) this.notify(name, false);
  }

  /** EventEmitter2 also takes a name in parts, which only `eventNames` spells in the usual way. */
  private onIntercepted(name: unknown): void {
    const names = isName(name) ? [name] : [undefined, ...this.target.eventNames()];
    for (const each of names) this.notify(each, false);
  }

  private onChange(name: PropertyKey, isArriving: boolean): void {
    this.hasHeardHook = true;
    if (!isListenerEvent(name)) this.notify(name, isArriving);
    if (this.isRestorePending) return;
    this.isRestorePending = true;
    queueMicrotask(() => {
      this.isRestorePending = false;
      this.restore();
    });
  }

  /** Returns whether any was missing. */
  private addMissingHooks(): boolean {
    let wasAnyMissing = false;
    for (const [name, hook] of Object.entries(this.hooks)) {
      if (this.target.listeners(name).includes(hook)) continue;
      wasAnyMissing = true;
      this.target.on(name, hook);
    }
    return wasAnyMissing;
  }

  private notify(name: PropertyKey | undefined, isArriving: boolean): void {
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
  watch.restore();
  for (const name of target.eventNames()) observer(name, false);
  return () => {
    watch.observers.delete(observer);
    if (watch.observers.size > 0) return;
    watches!.delete(target);
    watch.stop();
  };
}
