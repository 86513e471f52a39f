import { checkNumber } from "@isobase/core/internal";
import type { HeapNode } from "./heap-node";
import { type HeapTree, TOP } from "./heap-tree";

/**
 * A heap that is ordered by a numeric priority. The priorities are stored in one array, so a
 * comparison calls no function and reads no node. A comparison cannot throw either, so nodes can be
 * moved while the search is still going on.
 */
export class PriorityTree<T> implements HeapTree<T> {
  readonly nodes: HeapNode<T>[] = [undefined as never];
  private readonly keys = [0];

  constructor(
    private readonly priorityOf: (value: T) => number,
    private readonly isStable: boolean,
  ) {}

  insert(node: HeapNode<T>): void {
    this.siftUp(node, this.keyOf(node), this.nodes.length);
  }

  update(node: HeapNode<T>): void {
    this.reposition(node, this.keyOf(node), node.position);
  }

  remove(node: HeapNode<T>): void {
    const last = this.nodes.pop()!;
    const lastKey = this.keys.pop()!;
    if (node.position < this.nodes.length) this.reposition(last, lastKey, node.position);
    node.position = 0;
  }

  private keyOf({ value }: HeapNode<T>): number {
    const { priorityOf } = this;
    const priority = priorityOf(value);
    checkNumber("order a heap", "the priority", priority);
    return priority;
  }

  /**
   * Treats `start` as a hole, and moves the hole down to a leaf by pulling up the smaller child at
   * each level. It then puts `node` in the hole and sifts it up to where it belongs.
   */
  private reposition(node: HeapNode<T>, key: number, start: number): void {
    const { nodes, keys, isStable } = this;
    const last = nodes.length - 1;
    let hole = start;
    while (hole * 2 <= last) {
      let child = hole * 2;
      if (child < last) {
        const isTie = isStable && keys[child + 1] === keys[child];
        // Choose the child with arithmetic. The CPU would mispredict an `if` half of the time.
        if (isTie) child += +(nodes[child + 1].arrival < nodes[child].arrival);
        else child += +(keys[child + 1] < keys[child]);
      }
      place(nodes, keys, nodes[child], keys[child], hole);
      hole = child;
    }
    this.siftUp(node, key, hole);
  }

  private siftUp(node: HeapNode<T>, key: number, start: number): void {
    const { nodes, keys, isStable } = this;
    let hole = start;
    for (; hole > TOP; hole >>= 1) {
      const parent = hole >> 1;
      const isTie = isStable && key === keys[parent];
      if (isTie ? node.arrival > nodes[parent].arrival : key >= keys[parent]) break;
      place(nodes, keys, nodes[parent], keys[parent], hole);
    }
    place(nodes, keys, node, key, hole);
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
