import { listenerNameFor } from "../eventemitter2";
import { isListenerEvent, keyOf } from "../names";
import type { AnyListener, UntypedSource } from "../types";

type Deliver = (name: PropertyKey, args: unknown[]) => void;

/** A listener that a route has added to its source, and the name under which it was added. */
interface Relay {
  name: PropertyKey;
  listener: AnyListener;
}

/**
 * Tracks which events of one source are forwarded, and the listeners added to it for that purpose.
 */
export class Route {
  /** The names that are excluded if `forwardsByDefault` is true, and included if it is false. */
  private readonly exceptions = new Set<string | symbol>();
  private readonly relays = new Map<string | symbol, Relay>();

  constructor(
    private readonly source: UntypedSource,
    private readonly deliver: Deliver,
    private readonly forwardsByDefault: boolean,
  ) {}

  get forwardsNothing(): boolean {
    return !this.forwardsByDefault && this.exceptions.size === 0;
  }

  get relayedNames(): PropertyKey[] {
    return [...this.relays.keys()];
  }

  setForwarded(name: PropertyKey, isForwarded: boolean): void {
    if (isForwarded === this.forwardsByDefault) this.exceptions.delete(keyOf(name));
    else this.exceptions.add(keyOf(name));
  }

  /**
   * Adds a listener to the source if the event is forwarded and a receiver listens to it
   * (`isWanted`). Otherwise, removes that listener.
   */
  update(name: PropertyKey, isWanted: boolean): void {
    const key = keyOf(name);
    const isForwarded =
      this.forwardsByDefault !== this.exceptions.has(key) && !isListenerEvent(key);
    const needsRelay = isWanted && isForwarded;
    const relay = this.relays.get(key);
    if (needsRelay && !relay) {
      const listener = (...args: unknown[]): void => this.deliver(name, args);
      const sourceName = listenerNameFor(this.source, name);
      this.relays.set(key, { name: sourceName, listener });
      this.source.on(sourceName, listener);
    } else if (relay && !needsRelay) {
      this.relays.delete(key);
      this.source.off(relay.name, relay.listener);
    }
  }
}
