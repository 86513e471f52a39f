/**
 * The arrays and objects that contain the current value, outermost first, for detecting cycles.
 * Only the entries before the current depth are valid, so nothing has to be removed on leaving a
 * container. It is `undefined` for a result of `JSON.parse`, which cannot have a cycle.
 */
export type Ancestors = object[] | undefined;

/** Records `container` as the ancestor at `depth`. Returns false if it is its own ancestor. */
export function enter(ancestors: Ancestors, container: object, depth: number): boolean {
  if (!ancestors) return true;
  for (let outer = 0; outer < depth; outer++) if (ancestors[outer] === container) return false;
  ancestors[depth] = container;
  return true;
}
