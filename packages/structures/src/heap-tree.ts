import type { HeapNode } from "./heap-node";

/** The position of the root. With 1, the children of position `n` are at `2n` and `2n + 1`. */
export const TOP = 1;

/**
 * A binary heap, stored as an array of nodes and a parallel array of sort keys.
 *
 * The invariant is that no node sorts before its parent, and that each node's `position` is its
 * index. Comparisons use the keys, which are recorded when a node is inserted or updated. Replacing
 * a node's `value` therefore has no effect on the order until `update` is called. A call that
 * throws changes nothing.
 */
export interface HeapTree<T> {
  /** Position 0 is not used. */
  readonly nodes: readonly HeapNode<T>[];
  insert(node: HeapNode<T>): void;
  update(node: HeapNode<T>): void;
  remove(node: HeapNode<T>): void;
}
