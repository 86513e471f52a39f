import { isOfBuiltInClass, withContext } from "../errors";
import { depthLimit, tooDeep } from "./max-depth";

export type Key = string | number;

/**
 * Gives a value's replacement, or the value itself. `visit` calls the walk directly, because a third
 * frame for each level would fill the stack at the deepest nesting.
 */
export interface Visitor {
  visit(value: unknown, key: Key): unknown;
  /** Whether nothing in `value` needs a visit, and it nests `levels` deep at most. */
  canSkip?(value: unknown, levels: number): boolean;
}

function formatPath(keys: Key[]): string {
  const isName = (key: Key): boolean => /^[a-z]\w*$/i.test(String(key));
  return `$${keys.map((key) => (isName(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join("")}`;
}

/**
 * One odd value should not slow the walk of all that lies beside it, so containers down to this depth
 * are scanned before they are entered. A scan that fails is wasted, which is why deeper ones are not.
 */
const MAX_SCANNED_DEPTH = 2;

/**
 * One pass over a tree, which copies only the containers in which something changes. It knows where
 * it is, and refuses a cycle or too much depth. After an error it cannot be used again.
 */
export class Walk {
  private readonly ancestors: object[] = [];
  /** The path to the value being visited. It may have stale keys past `depth`. */
  private readonly keys: Key[] = [];
  private readonly depthLimit: number;
  private depth = 0;

  constructor(
    private readonly visitor: Visitor,
    private readonly maxDepth?: number,
  ) {
    this.depthLimit = depthLimit(maxDepth);
  }

  /** `items` with each one replaced. They are what `owner` holds, if that is not the array itself. */
  items(items: readonly unknown[], owner: object = items): readonly unknown[] {
    const level = this.enter(owner);
    let copy: unknown[] | undefined;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (this.canSkip(item)) continue;
      this.keys[level] = index;
      const replacement = this.visitor.visit(item, index);
      if (replacement === item) continue;
      copy ??= copyOfArray(items);
      copy[index] = replacement;
    }
    this.depth--;
    return copy ?? items;
  }

  /** The same for the own members of an object. */
  members(members: object, owner: object = members): object {
    const level = this.enter(owner);
    let copy: Record<string, unknown> | undefined;
    for (const key in members) {
      if (!Object.prototype.hasOwnProperty.call(members, key)) continue;
      const member = (members as Record<string, unknown>)[key];
      if (this.canSkip(member)) continue;
      this.keys[level] = key;
      const replacement = this.visitor.visit(member, key);
      if (replacement === member) continue;
      copy ??= copyOfObject(members);
      copy[key] = replacement;
    }
    this.depth--;
    return copy ?? members;
  }

  /** `error`, with the path of the value being visited. One of a user's own class stays as it is. */
  locate(error: unknown): unknown {
    return isOfBuiltInClass(error) ? withContext(error, `, at ${this.path(this.depth)}`) : error;
  }

  private canSkip(value: unknown): boolean {
    const levels = this.depth <= MAX_SCANNED_DEPTH ? this.depthLimit - this.depth : 0;
    return this.visitor.canSkip?.(value, levels) ?? false;
  }

  private path(length: number): string {
    return formatPath(this.keys.slice(0, length));
  }

  /** Returns the level at which the keys of `owner` go. */
  private enter(owner: object): number {
    for (let level = 0; level < this.depth; level++) {
      if (this.ancestors[level] !== owner) continue;
      throw new TypeError(`Cannot write a circular structure, at ${this.path(this.depth)}`);
    }
    // The first key says where the nesting is. The whole path would be too long to read.
    if (this.depth >= this.depthLimit)
      throw tooDeep(this.maxDepth, this.path(Math.min(this.depth, 1)));
    this.ancestors[this.depth] = owner;
    return this.depth++;
  }
}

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
