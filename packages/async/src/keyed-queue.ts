export interface Entry<Key, Value> {
  readonly key: Key;
  readonly value: Value;
}

interface Link<Key, Value> extends Entry<Key, Value> {
  older: Link<Key, Value> | undefined;
  newer: Link<Key, Value> | undefined;
}

/**
 * A map in order of arrival, with every operation in O(1). A plain Map has the order too, but finding
 * its first entry means passing all that were deleted before it.
 */
export class KeyedQueue<Key, Value> {
  readonly #links = new Map<Key, Link<Key, Value>>();
  #oldest: Link<Key, Value> | undefined;
  #newest: Link<Key, Value> | undefined;

  get size(): number {
    return this.#links.size;
  }

  get oldest(): Entry<Key, Value> | undefined {
    return this.#oldest;
  }

  get(key: Key): Value | undefined {
    return this.#links.get(key)?.value;
  }

  /** Puts the key at the back, also if it was present. */
  push(key: Key, value: Value): void {
    this.#unlink(key);
    const link: Link<Key, Value> = { key, value, older: this.#newest, newer: undefined };
    if (this.#newest) this.#newest.newer = link;
    else this.#oldest = link;
    this.#links.set(key, (this.#newest = link));
  }

  delete(key: Key): boolean {
    this.#unlink(key);
    return this.#links.delete(key);
  }

  clear(): void {
    this.#links.clear();
    this.#oldest = this.#newest = undefined;
  }

  #unlink(key: Key): void {
    const link = this.#links.get(key);
    if (!link) return;
    if (link.older) link.older.newer = link.newer;
    else this.#oldest = link.newer;
    if (link.newer) link.newer.older = link.older;
    else this.#newest = link.older;
  }
}
