export type Key = string | number;

export const DEFAULT_MAX_DEPTH = 1000;

/** The deepest nesting that leaves room on the stack of every engine, for this and for native JSON. */
const DEPTH_CEILING = 2000;

/** Visits the children of `node`, which lists what `owner` holds. If any is replaced, it gives a copy. */
type Descend = (owner: object, node?: object) => object;

/**
 * Calls `step`, and adds the path of the value being visited to any error. It takes arguments because
 * a closure in a visitor would cost an allocation on every visit.
 */
type Locate = <Args extends unknown[], Result>(
  step: (...args: Args) => Result,
  ...args: Args
) => Result;

/**
 * One pass over a tree, which copies only the containers in which something changes. `visit` returns
 * each value's replacement, and is spared those that no format changes.
 */
export function createWalk(
  visit: (value: unknown, key: Key) => unknown,
  maxDepth = DEFAULT_MAX_DEPTH,
): [Descend, Locate] {
  const limit = Math.min(maxDepth, DEPTH_CEILING);
  const ancestors: object[] = [];
  const keys: Key[] = [];
  let depth = 0;

  const locate: Locate = (step, ...args) => {
    try {
      return step(...args);
    } catch (error) {
      const path = keys
        .slice(0, depth)
        .map((key) => (/^[a-z]\w*$/i.test(key as string) ? `.${key}` : `[${JSON.stringify(key)}]`));
      (error as Error).message += `, at $${path.join("")}`;
      throw error;
    }
  };

  const descend: Descend = (owner, node = owner) => {
    for (let level = 0; level < depth; level++) {
      if (ancestors[level] === owner) locate(refuse, "a circular structure");
    }
    if (!(depth < limit)) {
      // The first key says where the nesting is. The whole path would be too long to read.
      keys.length = 1;
      throw new RangeError(`Cannot nest deeper than maxDepth ${limit}`);
    }
    ancestors[depth++] = owner;

    let copy: Record<Key, unknown> | undefined;
    if (Array.isArray(node)) {
      for (let key = 0; key < node.length; key++) {
        const child: unknown = node[key];
        if (isInert(child)) continue;
        const result = visit(child, (keys[depth - 1] = key));
        if (result !== child)
          (copy ??= [...(node as unknown[])] as object as Record<Key, unknown>)[key] = result;
      }
    } else {
      for (const key in node) {
        if (!Object.prototype.hasOwnProperty.call(node, key)) continue;
        const child = (node as Record<Key, unknown>)[key];
        if (isInert(child)) continue;
        const result = visit(child, (keys[depth - 1] = key));
        // The copy has every key as its own, so assigning to `__proto__` reaches no setter.
        if (result !== child) (copy ??= { ...node })[key] = result;
      }
    }
    depth--;
    return copy ?? node;
  };

  return [descend, locate];
}

/** Every string that a format writes or escapes starts with the `:` of a tag or the `d` of `data:`. */
function isInert(value: unknown): boolean {
  if (typeof value === "object") return !value;
  if (typeof value === "string") return !value || (value[0] !== ":" && value[0] !== "d");
  return Number.isFinite(value) || typeof value === "boolean";
}

export function refuse(what: string): never {
  throw new TypeError(`Cannot write ${what}`);
}
