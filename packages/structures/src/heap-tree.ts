/**
 * A binary heap in arrays. Sifting moves values and small integer ids, and never touches a node. In
 * a trial of layouts that took 0.3 to 0.9 of the time of moving nodes, in a binary or a 4-ary tree.
 */
export interface Tree<T> {
  readonly comparer: { compare(a: T, b: T): number };
  /** By position. The children of `n` are at `2n` and `2n + 1`, and 0 is not used. */
  readonly values: T[];
  /** By position. Past the last value come the ids that are free. */
  readonly ids: number[];
  /** By id. */
  readonly positions: number[];
  /** By id, in a stable heap: the order of arrival. */
  readonly arrivals: number[] | false | undefined;
}

/** Negative if this value, which has this id, leaves before the one at `at`. */
function compare<T>(tree: Tree<T>, value: T, id: number, at: number): number {
  return (
    tree.comparer.compare(value, tree.values[at]) ||
    (tree.arrivals ? tree.arrivals[id] - tree.arrivals[tree.ids[at]] : 0)
  );
}

/**
 * Puts a value in the place of the one at `at`, and moves it into order among the positions from
 * `first` to `last`. It compares before it writes, so a comparer that throws changes nothing.
 */
export function settle<T>(
  tree: Tree<T>,
  value: T,
  id: number,
  at: number,
  last: number,
  first = 1,
): void {
  const { values, ids, positions } = tree;
  let target = at;
  while (target > first && compare(tree, value, id, target >> 1) < 0) target >>= 1;
  if (target === at) {
    // Going down to a leaf and climbing back takes half the comparisons of stopping on the way.
    for (let left; (left = target * 2) <= last;) {
      target =
        left < last ? left + +(compare(tree, values[left + 1], ids[left + 1], left) < 0) : left;
    }
    while (target > at && compare(tree, value, id, target) < 0) target >>= 1;
  }

  while (at !== target) {
    // The way up is the parent. The way down is spelled by the target's leading bits.
    const next = at > target ? at >> 1 : target >> (Math.clz32(at) - Math.clz32(target) - 1);
    values[at] = values[next];
    positions[(ids[at] = ids[next])] = at;
    at = next;
  }
  values[at] = value;
  positions[(ids[at] = id)] = at;
}
