import { type Lifetime, Lifetimes } from "../timers/lifetimes";
import { Link, LinkedList } from "../linked-list";

/** It is its own link in the order of use, so that a hit reaches one object and not two. */
class Entry<Key, Value> extends Link<Key> {
  /** Absent in a cache without expiry, and until the lifetime starts. */
  lifetime: Lifetime<Key> | undefined;

  constructor(
    key: Key,
    readonly cached: Value,
  ) {
    super(key);
  }
}

export interface Expiry {
  durationMs: number;
  isSliding: boolean;
  clock: () => number;
}

/** A map that drops its expired entries, and past `maxSize` the least recently used one. */
export class CacheEntries<Key, Value> {
  private readonly entries = new Map<Key, Entry<Key, Value>>();
  private readonly uses = new LinkedList<Key>();
  private readonly lifetimes: Lifetimes<Key> | undefined;
  private readonly isSliding: boolean;

  constructor(
    private readonly maxSize: number,
    expiry: Expiry | undefined,
  ) {
    this.isSliding = expiry?.isSliding ?? false;
    this.lifetimes =
      expiry && new Lifetimes(expiry.durationMs, expiry.clock, (key) => this.forget(key));
  }

  /** The key's value, without counting a use. */
  peek(key: Key): Value | undefined {
    this.lifetimes?.sweep();
    return this.entries.get(key)?.cached;
  }

  use(key: Key): Value | undefined {
    const now = this.lifetimes?.sweep();
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    if (this.maxSize !== Infinity) this.uses.moveToBack(entry);
    if (this.isSliding && entry.lifetime) this.lifetimes!.renew(entry.lifetime, now!);
    return entry.cached;
  }

  /** The entry does not expire until `startLifetime` is called for it. */
  set(key: Key, value: Value): void {
    this.delete(key);
    const entry = new Entry(key, value);
    this.entries.set(key, entry);
    this.uses.append(entry);
    if (this.entries.size > this.maxSize) this.delete(this.uses.oldest as Key);
  }

  /** Does nothing if the key has left, or has another value by now. */
  startLifetime(key: Key, value: Value): void {
    const entry = this.entries.get(key);
    if (entry?.cached === value) entry.lifetime = this.lifetimes?.start(key);
  }

  delete(key: Key): void {
    const lifetime = this.entries.get(key)?.lifetime;
    if (lifetime) this.lifetimes!.cancel(lifetime);
    this.forget(key);
  }

  clear(): void {
    this.entries.clear();
    this.uses.clear();
    this.lifetimes?.clear();
  }

  private forget(key: Key): void {
    const entry = this.entries.get(key);
    if (entry) this.uses.remove(entry);
    this.entries.delete(key);
  }
}
