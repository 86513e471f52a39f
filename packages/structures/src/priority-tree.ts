import { checkNumber } from "@isobase/core/internal";
import type { HeapNode } from "./heap-node";
import { type HeapTree, TOP } from "./heap-tree";

/**
 * Ordered by a number for each value. The numbers lie side by side, so a comparison is no call and
 * touches no node; and since none can throw, nodes move as they are compared.
 */
export class PriorityTree<T> implements HeapTree<T> {
  readonly nodes: HeapNode<T>[] = [undefined as never];
  private readonly keys = [0];

  constructor(
    private readonly priorityOf: (value: T) => number,
    private readonly isStable: boolean,
  ) {}

  insert(node: HeapNode<T>): void {
    this.rise(node, this.keyOf(node), this.nodes.length);
  }

  update(node: HeapNode<T>): void {
    this.settle(node, this.keyOf(node), node.position);
  }

  remove(node: HeapNode<T>): void {
    const last = this.nodes.pop()!;
    const lastKey = this.keys.pop()!;
    if (node.position < this.nodes.length) this.settle(last, lastKey, node.position);
    node.position = 0;
  }

  private keyOf({ value }: HeapNode<T>): number {
    const { priorityOf } = this;
    const priority = priorityOf(value);
    checkNumber("order a heap", "the priority", priority);
    return priority;
  }

  /** Takes the gap at `start` down to a leaf, and lets the node rise from there. */
  private settle(node: HeapNode<T>, key: number, start: number): void {
    const { nodes, keys, isStable } = this;
    const last = nodes.length - 1;
    let gap = start;
    while (gap * 2 <= last) {
      let child = gap * 2;
      if (child < last) {
        const isTie = isStable && keys[child + 1] === keys[child];
        // Adding the outcome spares a branch that would be mispredicted half the time.
        if (isTie) child += +(nodes[child + 1].arrival < nodes[child].arrival);
        else child += +(keys[child + 1] < keys[child]);
      }
      place(nodes, keys, nodes[child], keys[child], gap);
      gap = child;
    }
    this.rise(node, key, gap);
  }

  private rise(node: HeapNode<T>, key: number, start: number): void {
    const { nodes, keys, isStable } = this;
    let gap = start;
    for (; gap > TOP; gap >>= 1) {
      const parent = gap >> 1;
      const isTie = isStable && key === keys[parent];
      if (isTie ? node.arrival > nodes[parent].arrival : key >= keys[parent]) break;
      place(nodes, keys, nodes[parent], keys[parent], gap);
    }
    place(nodes, keys, node, key, gap);
  }
}

function place<T>(
  nodes: HeapNode<T>[],
  keys: number[],
  node: HeapNode<T>,
  key: number,
  at: number,
): void {
  nodes[at] = node;
  keys[at] = key;
  node.position = at;
}
