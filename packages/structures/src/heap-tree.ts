import type { HeapNode } from "./heap-node";

/** Positions start here, so that the children of `n` are at `2n` and `2n + 1`. */
export const TOP = 1;

/**
 * A binary heap of nodes, with an array of keys beside them, both indexed by position.
 *
 * The invariant: no node comes before its parent, and each node's `position` says where it is. Order
 * goes by the keys, which hold what each node was worth when it was last placed. So changing a node's
 * `value` disturbs nothing until `update`. A call that throws has changed nothing.
 */
export interface HeapTree<T> {
  /** Position 0 is not used. */
  readonly nodes: readonly HeapNode<T>[];
  insert(node: HeapNode<T>): void;
  update(node: HeapNode<T>): void;
  remove(node: HeapNode<T>): void;
}
