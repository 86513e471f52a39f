/**
 * The containers around the value in hand, outermost first. It is valid only below the depth of that
 * value, so leaving a container takes no work. A tree straight from `JSON.parse` has no cycle, and no list.
 */
export type Ancestors = object[] | undefined;

/** Adds a container at its depth. False if it is within itself. */
export function enter(ancestors: Ancestors, container: object, depth: number): boolean {
  if (!ancestors) return true;
  for (let outer = 0; outer < depth; outer++) if (ancestors[outer] === container) return false;
  ancestors[depth] = container;
  return true;
}
