import type { AbortSignalLike } from "@isobase/core";
import { keyOf } from "../names";
import type { AnyListener } from "../types";
import { type Unsubscribe, createUnsubscribe } from "./unsubscribe";

interface Subscribable {
  on(name: PropertyKey, listener: AnyListener): unknown;
  off(name: PropertyKey, listener: AnyListener): unknown;
  listenerCount(name: PropertyKey, listener: AnyListener): number;
}

/**
 * The subscriptions that `subscribe` has made on one emitter. They are tracked so that each stops
 * listening to its AbortSignal even if its listener is removed by `off` or `removeAllListeners`.
 */
export class Subscriptions {
  /** For each listener, its subscriptions with their event names, oldest first. */
  private readonly active = new Map<AnyListener, Map<Unsubscribe, string | symbol>>();

  add(
    emitter: Subscribable,
    name: PropertyKey,
    listener: AnyListener,
    signal: AbortSignalLike | undefined,
  ): Unsubscribe {
    if (signal?.aborted) return createUnsubscribe(signal, () => {});
    emitter.on(name, listener);
    // `on` emits `newListener`, and a listener of that event may have aborted the signal.
    if (signal?.aborted) return createUnsubscribe(signal, () => emitter.off(name, listener));

    const unsubscribe = createUnsubscribe(signal, () => {
      if (this.forget(listener, unsubscribe)) emitter.off(name, listener);
    });
    const subscriptions = this.active.get(listener) ?? new Map<Unsubscribe, string | symbol>();
    this.active.set(listener, subscriptions.set(unsubscribe, keyOf(name)));
    return unsubscribe;
  }

  /**
   * Ends the subscriptions whose listener has been removed from the emitter. For example, if
   * `listener` has three subscriptions to an event and the emitter now holds it only twice, the
   * newest one ends.
   */
  endRemoved(emitter: Subscribable, listener: AnyListener): void {
    const counts = new Map<string | symbol, number>();
    for (const [unsubscribe, name] of this.active.get(listener) ?? []) {
      const count = (counts.get(name) ?? 0) + 1;
      counts.set(name, count);
      if (count <= emitter.listenerCount(name, listener)) continue;
      this.forget(listener, unsubscribe);
      unsubscribe();
    }
  }

  /** Stops tracking a subscription, and returns whether it was still active. */
  private forget(listener: AnyListener, unsubscribe: Unsubscribe): boolean {
    const subscriptions = this.active.get(listener);
    const wasActive = subscriptions?.delete(unsubscribe) ?? false;
    if (subscriptions?.size === 0) this.active.delete(listener);
    return wasActive;
  }
}
