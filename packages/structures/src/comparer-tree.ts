import type { HeapNode } from "./heap-node";
import { type HeapTree, TOP } from "./heap-tree";

/**
 * Checks that a comparer which has returned a boolean can still order the heap. Some comparers use
 * true and false for 1 and 0, and return -1 otherwise, which works. A comparer such as `a < b`
 * never returns a negative number, and this function throws for it.
 *
 * @param order The result of `compare(a, b)`.
 * @param reversed The result of `compare(b, a)`.
 */
function checkBooleanOrder(order: boolean, reversed: number): void {
  if (order ? reversed < 0 : !reversed) return;
  throw new TypeError(
    "Cannot order a heap: the comparer returned a boolean. It must return a number: " +
      "negative if a comes first, positive if b does, and 0 for a tie",
  );
}

/**
 * A heap that is ordered by the user's comparer, with the values themselves as keys. The comparer
 * may throw, so each operation finishes all its comparisons before it moves any node.
 */
export class ComparerTree<T> implements HeapTree<T> {
  readonly nodes: HeapNode<T>[] = [undefined as never];
  private readonly keys: T[] = [0 as T];

  constructor(
    private readonly comparer: { compare(a: T, b: T): number },
    private readonly isStable: boolean,
  ) {}

  private get count(): number {
    return this.nodes.length - 1;
  }

  /** Adds a node at the end without ordering it. Call `heapify` after the last `append`. */
  append(node: HeapNode<T>): void {
    this.place(node, node.value, this.nodes.length);
  }

  /** Puts all nodes into heap order, in O(n). */
  heapify(): void {
    for (let at = this.count >> 1; at >= TOP; at--)
      this.siftDown(this.nodes[at], this.keys[at], at, this.count);
  }

  insert(node: HeapNode<T>): void {
    const end = this.nodes.length;
    if (!this.siftUp(node, node.value, end)) this.place(node, node.value, end);
  }

  update(node: HeapNode<T>): void {
    this.reposition(node, node.value, node.position, this.count);
  }

  remove(node: HeapNode<T>): void {
    const last = this.count;
    if (node.position < last)
      this.reposition(this.nodes[last], this.keys[last], node.position, last - 1);
    this.nodes.pop();
    this.keys.pop();
    node.position = 0;
  }

  /** Replaces the node at `start` with `node`, and moves it up or down to where it belongs. */
  private reposition(node: HeapNode<T>, key: T, start: number, last: number): void {
    if (!this.siftUp(node, key, start)) this.siftDown(node, key, start, last);
  }

  /** Moves `node` up from `start` if it sorts before its parent. Returns whether it moved. */
  private siftUp(node: HeapNode<T>, key: T, start: number): boolean {
    let target = start;
    while (target > TOP && this.comesBefore(node, key, target >> 1)) target >>= 1;
    if (target === start) return false;
    for (let at = start; at > target; at >>= 1)
      this.place(this.nodes[at >> 1], this.keys[at >> 1], at);
    this.place(node, key, target);
    return true;
  }

  /**
   * Moves `node` down from `start`, with the bottom-up method: follow the smaller child down to a
   * leaf, and then climb back to where `node` belongs. The usual method makes two comparisons at
   * each level on the way down, and this method makes one. The climb is short, because most nodes
   * belong near the leaves.
   */
  private siftDown(node: HeapNode<T>, key: T, start: number, last: number): void {
    const { nodes, keys } = this;
    let target = start;
    while (target * 2 < last) {
      const right = target * 2 + 1;
      // Choose the child with arithmetic. The CPU would mispredict an `if` half of the time.
      target = right - +!this.comesBefore(nodes[right], keys[right], right - 1);
    }
    if (target * 2 === last) target = last;
    while (target > start && this.comesBefore(node, key, target)) target >>= 1;

    // Put `node` at `target`, and move each node on the path from there to `start` up one level.
    for (let at = target; at > start; at >>= 1) {
      const displaced = nodes[at];
      const displacedKey = keys[at];
      this.place(node, key, at);
      node = displaced;
      key = displacedKey;
    }
    this.place(node, key, start);
  }

  private compare(a: T, b: T): number {
    const order = this.comparer.compare(a, b);
    if (typeof order === "boolean") checkBooleanOrder(order, this.comparer.compare(b, a));
    return order;
  }

  private comesBefore(node: HeapNode<T>, key: T, at: number): boolean {
    const order = this.compare(key, this.keys[at]);
    // Test for a tie first, so that the common case does not branch on the sign of `order`.
    if (this.isStable && !order) return node.arrival < this.nodes[at].arrival;
    return order < 0;
  }

  private place(node: HeapNode<T>, key: T, at: number): void {
    this.nodes[at] = node;
    this.keys[at] = key;
    node.position = at;
  }
}
