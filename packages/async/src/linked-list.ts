// Reading a cache reorders its list. Were Vue to observe that, two components that read one cache
// would render each other for ever. It leaves alone any object that has a tag of its own.

/** A value's place in a list. */
export class Link<T> {
  older: Link<T> | undefined;
  newer: Link<T> | undefined;

  constructor(readonly value: T) {}

  get [Symbol.toStringTag](): string {
    return "Link";
  }
}

/**
 * Values in order of arrival, with every operation in O(1). A Set has the order too, but finding its
 * first value means passing all that were deleted before it.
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

  /** Adds a link that is in no list, as the newest. */
  append(link: Link<T>): Link<T> {
    link.older = this.last;
    link.newer = undefined;
    if (this.last) this.last.newer = link;
    else this.first = link;
    this.last = link;
    return link;
  }

  /** Makes one of this list's links the newest. */
  moveToBack(link: Link<T>): void {
    if (!link.newer) return;
    this.remove(link);
    this.append(link);
  }

  /** Takes out one of this list's links. */
  remove({ older, newer }: Link<T>): void {
    if (older) older.newer = newer;
    else this.first = newer;
    if (newer) newer.older = older;
    else this.last = older;
  }

  /** Takes out the oldest value of a list that is not empty. */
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
