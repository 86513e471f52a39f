// Both classes have a `Symbol.toStringTag`, because Vue 3 does not make an object with a custom tag
// reactive. Reading from a cache reorders its list. If Vue observed that change, two components
// that read the same cache would make each other render endlessly. index.test.ts shows this.

/** A node of a {@link LinkedList}. */
export class Link<T> {
  older: Link<T> | undefined;
  newer: Link<T> | undefined;

  constructor(readonly value: T) {}

  get [Symbol.toStringTag](): string {
    return "Link";
  }
}

/**
 * A doubly linked list of values, from oldest to newest. Adding, moving and removing a link are
 * O(1). A Set also keeps insertion order, but to find its first value the engine has to skip the
 * slots of values that were deleted.
 */
export class LinkedList<T> {
  private first: Link<T> | undefined;
  private last: Link<T> | undefined;

  get [Symbol.toStringTag](): string {
    return "LinkedList";
  }

  get oldest(): T | undefined {
    return this.first?.value;
  }

  *newestFirst(): Generator<T, undefined> {
    for (let link = this.last; link; link = link.older) yield link.value;
  }

  /** Adds a link at the newest end. The link must not be in a list already. */
  append(link: Link<T>): Link<T> {
    link.older = this.last;
    link.newer = undefined;
    if (this.last) this.last.newer = link;
    else this.first = link;
    this.last = link;
    return link;
  }

  /** Moves a link of this list to the newest end. */
  moveToBack(link: Link<T>): void {
    if (!link.newer) return;
    this.remove(link);
    this.append(link);
  }

  /** Removes a link, which must be in this list. */
  remove({ older, newer }: Link<T>): void {
    if (older) older.newer = newer;
    else this.first = newer;
    if (newer) newer.older = older;
    else this.last = older;
  }

  /** Removes and returns the oldest value. The list must not be empty. */
  shift(): T {
    const link = this.first!;
    this.remove(link);
    return link.value;
  }

  clear(): void {
    this.first = undefined;
    this.last = undefined;
  }
}
