export type Key = string | number;

/** Copies an array by index, as `JSON.stringify` reads it. A subclass may have its own iterator. */
export function copyOfArray(items: readonly unknown[]): unknown[] {
  const copy: unknown[] = [];
  for (let index = 0; index < items.length; index++) copy.push(items[index]);
  return copy;
}

/**
 * Makes a shallow copy in which a `__proto__` key stays an own property, so that assigning to it
 * cannot change the prototype. A spread would do that too, but React Native's Babel preset (seen in
 * 0.81) compiles a spread to `Object.assign`, which calls the `__proto__` setter.
 */
export function copyOfObject(members: object): Record<string, unknown> {
  return Object.hasOwn(members, "__proto__")
    ? Object.fromEntries(Object.entries(members))
    : { ...members };
}

/** An array or object whose members a walk visits, with the walk's current position in it. */
export class Branch {
  key: Key = "";
  member: unknown;
  /** The object's keys, or `undefined` for an array. */
  private readonly keys: string[] | undefined;
  private index = -1;
  private result: object;

  /**
   * @param finish Builds the container's replacement, after all its members have been replaced.
   * @param owner The value that `contents` were taken from, such as a Map. It is used to detect
   *   cycles.
   */
  constructor(
    readonly contents: object,
    private readonly finish?: (contents: never) => unknown,
    readonly owner: object = contents,
  ) {
    this.keys = Array.isArray(contents) ? undefined : Object.keys(contents);
    this.result = contents;
  }

  /** Moves to the next member. Returns false if there are no more. */
  next(): boolean {
    const { contents, keys } = this;
    const index = ++this.index;
    if (index >= (keys ?? (contents as unknown[])).length) return false;
    this.key = keys ? keys[index] : index;
    this.member = (contents as Record<Key, unknown>)[this.key];
    return true;
  }

  /** Moves to the member with this key. Returns false if there is no such member. */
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
