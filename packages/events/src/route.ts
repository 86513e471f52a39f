import type { AnyListener, UntypedSource } from "./types";
import { isListenerEvent } from "./watch-listeners";

type Deliver = (name: PropertyKey, args: unknown[]) => void;

function keyOf(name: PropertyKey): string | symbol {
  return typeof name === "number" ? String(name) : name;
}

/** Which events of one source are forwarded, and the listeners that this has put on the source. */
export class Route {
  readonly #source: UntypedSource;
  readonly #deliver: Deliver;
  readonly #forwardsByDefault: boolean;
  readonly #exceptions = new Set<string | symbol>();
  readonly #relays = new Map<string | symbol, [name: PropertyKey, relay: AnyListener]>();

  constructor(source: UntypedSource, deliver: Deliver, forwardsByDefault: boolean) {
    this.#source = source;
    this.#deliver = deliver;
    this.#forwardsByDefault = forwardsByDefault;
  }

  get forwardsNothing(): boolean {
    return !this.#forwardsByDefault && this.#exceptions.size === 0;
  }

  get relayedNames(): PropertyKey[] {
    return [...this.#relays.keys()];
  }

  setForwarded(name: PropertyKey, isForwarded: boolean): void {
    if (isForwarded === this.#forwardsByDefault) this.#exceptions.delete(keyOf(name));
    else this.#exceptions.add(keyOf(name));
  }

  /** Listens to the source if the event is both forwarded and wanted, and lets go otherwise. */
  update(name: PropertyKey, isWanted: boolean): void {
    const key = keyOf(name);
    const isForwarded =
      this.#forwardsByDefault !== this.#exceptions.has(key) && !isListenerEvent(key);
    const current = this.#relays.get(key);
    if (isWanted && isForwarded) {
      if (current) return;
      const relay = (...args: unknown[]): void => this.#deliver(name, args);
      this.#relays.set(key, [name, relay]);
      this.#source.on(name, relay);
    } else if (current) {
      this.#relays.delete(key);
      this.#source.off(...current);
    }
  }
}
