import { type Lifetime, Lifetimes } from "../timers/lifetimes";
import { Link, LinkedList } from "../linked-list";

/**
 * A cached value. The entry is itself a link of the least-recently-used list, so that a cache hit
 * reads one object instead of two.
 */
class Entry<Key, Value> extends Link<Key> {
  /** Undefined if the cache has no expiry, or if `startLifetime` has not been called yet. */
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

/**
 * A map that drops expired entries. Above `maxSize` entries, it drops the least recently used one.
 */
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

  /** Returns the key's value, without marking the entry as used. */
  peek(key: Key): Value | undefined {
    this.lifetimes?.sweep();
    return this.entries.get(key)?.cached;
  }

  /**
   * Returns the key's value, marks the entry as the most recently used, and renews a sliding
   * expiry.
   */
  use(key: Key): Value | undefined {
    const now = this.lifetimes?.sweep();
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    if (this.maxSize !== Infinity) this.uses.moveToBack(entry);
    if (this.isSliding && entry.lifetime) this.lifetimes!.renew(entry.lifetime, now!);
    return entry.cached;
  }

  /** Stores a value. The entry does not expire until `startLifetime` is called for it. */
  set(key: Key, value: Value): void {
    this.delete(key);
    const entry = new Entry(key, value);
    this.entries.set(key, entry);
    this.uses.append(entry);
    if (this.entries.size > this.maxSize) this.delete(this.uses.oldest as Key);
  }

  /**
   * Starts the entry's expiry time. Does nothing if the key has been removed or has another value.
   */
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
