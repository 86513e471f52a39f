import type { HeapNode } from "./heap-node";
import { type HeapTree, TOP } from "./heap-tree";

/** `a < b ? -1 : a > b` orders rightly, with booleans for 1 and 0. `a < b` alone never says "first". */
function checkBooleanOrder(order: boolean, reversed: number): void {
  if (order ? reversed < 0 : !reversed) return;
  throw new TypeError(
    "Cannot order a heap: the comparer returned a boolean. It must return a number: " +
      "negative if a comes first, positive if b does, and 0 for a tie",
  );
}

/**
 * Ordered by a comparer. The keys are the values themselves. The user's comparer can throw, so a node's
 * place is found before anything moves.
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

  /** Adds a node after the last, out of order. `reorder` must follow. */
  append(node: HeapNode<T>): void {
    this.place(node, node.value, this.nodes.length);
  }

  /** Restores the invariant from any order, in O(n). */
  reorder(): void {
    for (let at = this.count >> 1; at >= TOP; at--)
      this.sink(this.nodes[at], this.keys[at], at, this.count);
  }

  insert(node: HeapNode<T>): void {
    const end = this.nodes.length;
    if (!this.rise(node, node.value, end)) this.place(node, node.value, end);
  }

  update(node: HeapNode<T>): void {
    this.settle(node, node.value, node.position, this.count);
  }

  remove(node: HeapNode<T>): void {
    const last = this.count;
    if (node.position < last)
      this.settle(this.nodes[last], this.keys[last], node.position, last - 1);
    this.nodes.pop();
    this.keys.pop();
    node.position = 0;
  }

  /** Puts a node in the place of the one at `start`, and moves it into order. */
  private settle(node: HeapNode<T>, key: T, start: number, last: number): void {
    if (!this.rise(node, key, start)) this.sink(node, key, start, last);
  }

  /** Returns whether the node belongs above `start`. It finds the place before it moves anything. */
  private rise(node: HeapNode<T>, key: T, start: number): boolean {
    let target = start;
    while (target > TOP && this.comesBefore(node, key, target >> 1)) target >>= 1;
    if (target === start) return false;
    for (let at = start; at > target; at >>= 1)
      this.place(this.nodes[at >> 1], this.keys[at >> 1], at);
    this.place(node, key, target);
    return true;
  }

  /**
   * Follows the earlier child down to a leaf, and climbs back to where the node belongs, which takes half
   * the comparisons of stopping on the way down. It too finds the place before it moves anything.
   */
  private sink(node: HeapNode<T>, key: T, start: number, last: number): void {
    const { nodes, keys } = this;
    let target = start;
    while (target * 2 < last) {
      const right = target * 2 + 1;
      // Subtracting the outcome spares a branch that would be mispredicted half the time.
      target = right - +!this.comesBefore(nodes[right], keys[right], right - 1);
    }
    if (target * 2 === last) target = last;
    while (target > start && this.comesBefore(node, key, target)) target >>= 1;

    // Each node on the way from there to `start` moves up a level.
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
    // A tie is asked about first, so that the usual answer needs no branch on the order.
    if (this.isStable && !order) return node.arrival < this.nodes[at].arrival;
    return order < 0;
  }

  private place(node: HeapNode<T>, key: T, at: number): void {
    this.nodes[at] = node;
    this.keys[at] = key;
    node.position = at;
  }
}
