import { observeListeners } from "../emitter/emitter-state";
import { isEventEmitter2 } from "../eventemitter2";
import { interceptChanges } from "./intercept-changes";
import { isListenerEvent, isName } from "../names";
import type { AnyListener, UntypedSource } from "../types";

/**
 * An emitter that an `EventForwarder` can forward events to, such as Node's EventEmitter, an
 * eventemitter3 or an EventEmitter2.
 */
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
 * Called when the listeners of `name` change. If `name` is undefined, any event may have lost its
 * listeners. `isBeingAdded` is true if a listener is about to be added, and `listenerCount` does
 * not include it yet.
 */
type Observer = (name: PropertyKey | undefined, isBeingAdded: boolean) => void;

/**
 * Watches the listeners of one target, through two hooks: a `newListener` listener and a
 * `removeListener` listener. All forwarders to a target share one watcher, so that many forwarders
 * do not trigger the target's memory leak warning.
 *
 * `removeAllListeners()` removes the hooks too, so the watcher adds them again after every change.
 * On a TypedEventEmitter, which reports the end of each change, that happens at once. On other
 * emitters it happens one microtask later.
 *
 * If the target does not emit those two events, its methods are wrapped instead.
 */
class ListenerWatcher {
  readonly observers = new Set<Observer>();
  private isRestorePending = false;
  private wasHookCalled = false;
  private readonly stopObserving: () => void;

  private readonly hooks: Record<string, AnyListener> = {
    newListener: (name: PropertyKey) => this.onChange(name, true),
    removeListener: (name: PropertyKey) => this.onChange(name, false),
  };

  constructor(private readonly target: UntypedTarget) {
    // This adds a `newListener` hook and then a `removeListener` hook. If the target emits
    // `newListener`, adding the latter calls the former, and sets `wasHookCalled`. EventEmitter2 6
    // can be set up to emit those two events, but its `removeAllListeners` never emits
    // `removeListener`, so its methods are always wrapped. event-forwarder.test.ts covers each kind
    // of target.
    this.addMissingHooks();
    this.stopObserving =
      this.wasHookCalled && !isEventEmitter2(target)
        ? observeListeners(target, () => this.restore())
        : interceptChanges(target, (name) => this.onIntercepted(name));
  }

  stop(): void {
    this.stopObserving();
    this.target.off("removeListener", this.hooks.removeListener);
    this.target.off("newListener", this.hooks.newListener);
  }

  /** Adds the hooks again if they were removed, and then reports every event that has listeners. */
  restore(): void {
    if (this.observers.size === 0 || !this.addMissingHooks()) return;
    for (const name of this.target.eventNames()) this.notify(name, false);
  }

  /**
   * Handles a call to a wrapped method. `name` may be missing, or may be an array such as
   * `["a", "b"]`, which EventEmitter2 accepts for "a.b". In both cases, every event is checked.
   */
  private onIntercepted(name: unknown): void {
    const names = isName(name) ? [name] : [undefined, ...this.target.eventNames()];
    for (const each of names) this.notify(each, false);
  }

  private onChange(name: PropertyKey, isBeingAdded: boolean): void {
    this.wasHookCalled = true;
    if (!isListenerEvent(name)) this.notify(name, isBeingAdded);
    if (this.isRestorePending) return;
    this.isRestorePending = true;
    queueMicrotask(() => {
      this.isRestorePending = false;
      this.restore();
    });
  }

  /** Adds each hook that the target does not have, and returns whether any was missing. */
  private addMissingHooks(): boolean {
    let wasAnyMissing = false;
    for (const [name, hook] of Object.entries(this.hooks)) {
      if (this.target.listeners(name).includes(hook)) continue;
      wasAnyMissing = true;
      this.target.on(name, hook);
    }
    return wasAnyMissing;
  }

  private notify(name: PropertyKey | undefined, isBeingAdded: boolean): void {
    for (const observer of this.observers) observer(name, isBeingAdded);
  }
}

let watchers: WeakMap<UntypedTarget, ListenerWatcher> | undefined;

/**
 * Calls `observer` now for each event of `target` that has listeners, and again whenever an event's
 * listeners change. Returns a function that stops watching.
 */
export function watchListeners(target: UntypedTarget, observer: Observer): () => void {
  watchers ??= new WeakMap();
  const watcher = watchers.get(target) ?? new ListenerWatcher(target);
  watchers.set(target, watcher);
  watcher.observers.add(observer);
  watcher.restore();
  for (const name of target.eventNames()) observer(name, false);
  return () => {
    watcher.observers.delete(observer);
    if (watcher.observers.size > 0) return;
    watchers!.delete(target);
    watcher.stop();
  };
}
