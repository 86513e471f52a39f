export type Key = string | number;

/** By index, as native JSON reads an array: a subclass may iterate in some other way. */
export function copyOfArray(items: readonly unknown[]): unknown[] {
  const copy: unknown[] = [];
  for (let index = 0; index < items.length; index++) copy.push(items[index]);
  return copy;
}

/**
 * The copy has every key as its own, so assigning to `__proto__` reaches no setter. A spread does that
 * too, but React Native's Babel preset turns one into `Object.assign`, which does not.
 */
export function copyOfObject(members: object): Record<string, unknown> {
  return Object.hasOwn(members, "__proto__")
    ? Object.fromEntries(Object.entries(members))
    : { ...members };
}

/** An array or object that a walk is to go through, and the place that the walk has reached in it. */
export class Branch {
  key: Key = "";
  member: unknown;
  /** An array has none. */
  private readonly keys: string[] | undefined;
  private index = -1;
  private result: object;

  /**
   * @param finish Makes the replacement for the whole, once each member has had its own.
   * @param owner What holds `contents`, if they were taken out of a value such as a Map.
   */
  constructor(
    readonly contents: object,
    private readonly finish?: (contents: never) => unknown,
    readonly owner: object = contents,
  ) {
    this.keys = Array.isArray(contents) ? undefined : Object.keys(contents);
    this.result = contents;
  }

  /** False if there are no more members. */
  next(): boolean {
    const { contents, keys } = this;
    const index = ++this.index;
    if (index >= (keys ?? (contents as unknown[])).length) return false;
    this.key = keys ? keys[index] : index;
    this.member = (contents as Record<Key, unknown>)[this.key];
    return true;
  }

  /** False if there is no such member. */
  skipTo(key: Key): boolean {
    const index = this.keys ? this.keys.indexOf(key as string) : (key as number);
    if (index < 0) return false;
    this.index = index - 1;
    return this.next();
  }

  replaceMember(replacement: unknown, isInPlace: boolean): void {
    if (replacement === this.member) return;
    if (this.result === this.contents && !isInPlace) {
      this.result = this.keys ? copyOfObject(this.result) : copyOfArray(this.result as unknown[]);
    }
    (this.result as Record<Key, unknown>)[this.key] = replacement;
  }

  replacement(): unknown {
    return this.finish ? this.finish(this.result as never) : this.result;
  }
}
