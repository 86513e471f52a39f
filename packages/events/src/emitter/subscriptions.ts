import type { AbortSignalLike } from "@isobase/core";
import { keyOf } from "../names";
import type { AnyListener } from "../types";
import { type Unsubscribe, unsubscriber } from "./unsubscribe";

interface Subscribable {
  on(name: PropertyKey, listener: AnyListener): unknown;
  off(name: PropertyKey, listener: AnyListener): unknown;
  listenerCount(name: PropertyKey, listener: AnyListener): number;
}

/** One emitter's subscriptions. Each lets go of its signal, however its listener is removed. */
export class Subscriptions {
  /** For each listener, its subscriptions and their names, oldest first. */
  private readonly active = new Map<AnyListener, Map<Unsubscribe, string | symbol>>();

  add(
    emitter: Subscribable,
    name: PropertyKey,
    listener: AnyListener,
    signal: AbortSignalLike | undefined,
  ): Unsubscribe {
    if (signal?.aborted) return unsubscriber(signal, () => {});
    emitter.on(name, listener);
    // A `newListener` listener may have aborted it.
    if (signal?.aborted) return unsubscriber(signal, () => emitter.off(name, listener));

    const unsubscribe = unsubscriber(signal, () => {
      if (this.forget(listener, unsubscribe)) emitter.off(name, listener);
    });
    const subscriptions = this.active.get(listener) ?? new Map<Unsubscribe, string | symbol>();
    this.active.set(listener, subscriptions.set(unsubscribe, keyOf(name)));
    return unsubscribe;
  }

  /** Ends the subscriptions that `listener` has more of than the emitter has entries for it. */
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

  /** Returns whether it was active. */
  private forget(listener: AnyListener, unsubscribe: Unsubscribe): boolean {
    const subscriptions = this.active.get(listener);
    const wasActive = subscriptions?.delete(unsubscribe) ?? false;
    if (subscriptions?.size === 0) this.active.delete(listener);
    return wasActive;
  }
}
