import type { HeapNode } from "./heap-node";

/** Positions start here, so that the children of `n` are at `2n` and `2n + 1`. */
export const TOP = 1;

/**
 * A binary heap in two arrays, both indexed by position.
 *
 * The invariant: no node comes before its parent, and each node's `position` says where it is. Order
 * goes by `keys`, which hold what each node was worth when it was last placed. So changing a node's
 * `value` disturbs nothing until `update`.
 */
export class HeapTree<T> {
  readonly nodes: HeapNode<T>[] = [undefined as never];
  readonly keys: T[] = [0 as T];

  constructor(
    private readonly comparer: { compare(a: T, b: T): number },
    private readonly isStable: boolean,
  ) {}

  get count(): number {
    return this.nodes.length - 1;
  }

  /** Adds a node after the last, out of order. `reorder` must follow. */
  append(node: HeapNode<T>): void {
    this.place(node, node.value, this.nodes.length);
  }

  /** Restores the invariant from any order, in O(n). */
  reorder(): void {
    for (let at = this.count >> 1; at >= TOP; at--) {
      const node = this.nodes[at];
      const key = this.keys[at];
      this.sink(node, key, at, this.placeBelow(node, key, at, this.count));
    }
  }

  // Each of these finds the place first and moves after, so a comparer that throws changes nothing.

  insert(node: HeapNode<T>): void {
    const end = this.nodes.length;
    const target = this.placeAbove(node, node.value, end);
    this.rise(node, node.value, end, target);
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
    const above = this.placeAbove(node, key, start);
    if (above < start) this.rise(node, key, start, above);
    else this.sink(node, key, start, this.placeBelow(node, key, start, last));
  }

  private comesBefore(node: HeapNode<T>, key: T, at: number): boolean {
    const order = this.comparer.compare(key, this.keys[at]);
    return order < 0 || (this.isStable && !order && node.arrival < this.nodes[at].arrival);
  }

  private placeAbove(node: HeapNode<T>, key: T, start: number): number {
    let at = start;
    while (at > TOP && this.comesBefore(node, key, at >> 1)) at >>= 1;
    return at;
  }

  /** Going down to a leaf and climbing back takes half the comparisons of stopping on the way. */
  private placeBelow(node: HeapNode<T>, key: T, start: number, last: number): number {
    let at = start;
    while (at * 2 <= last) {
      const left = at * 2;
      const right = left + 1;
      at =
        right <= last && this.comesBefore(this.nodes[right], this.keys[right], left) ? right : left;
    }
    while (at > start && this.comesBefore(node, key, at)) at >>= 1;
    return at;
  }

  /** Moves each node from `target` to `start` down a level, and puts `node` at `target`. */
  private rise(node: HeapNode<T>, key: T, start: number, target: number): void {
    for (let at = start; at > target; at >>= 1)
      this.place(this.nodes[at >> 1], this.keys[at >> 1], at);
    this.place(node, key, target);
  }

  /** Puts `node` at `target`, and moves each node from there to `start` up a level. */
  private sink(node: HeapNode<T>, key: T, start: number, target: number): void {
    for (let at = target; at > start; at >>= 1) {
      const displaced = this.nodes[at];
      const displacedKey = this.keys[at];
      this.place(node, key, at);
      node = displaced;
      key = displacedKey;
    }
    this.place(node, key, start);
  }

  private place(node: HeapNode<T>, key: T, at: number): void {
    this.nodes[at] = node;
    this.keys[at] = key;
    node.position = at;
  }
}
