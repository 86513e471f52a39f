/** Orders values: `compare(a, b)` is negative if `a` comes first. */
export interface IComparer<T> {
  compare(a: T, b: T): number;
  /** Accepted for comparers written for Fluid's heap, and not used. */
  min?: T;
}

/** A handle on a value in a heap. After changing `value`, pass the node to `update`. */
export interface IHeapNode<T> {
  value: T;
  /** Kept by the heap: 1 at the top, and 0 once the node has left. */
  position: number;
}

interface Node<T> extends IHeapNode<T> {
  /** The order of arrival, in a stable heap. */
  arrival?: number;
}

export interface HeapOptions {
  /** Equal values leave in the order they arrived. */
  stable?: boolean | undefined;
}

/** Smallest number first. */
export const NumberComparer: Required<IComparer<number>> = {
  compare: (a, b) => a - b,
  min: -Infinity,
};

function checkValue(value: unknown): void {
  if (value !== value) throw new RangeError("Cannot put NaN in a heap: it has no order");
}

/** A binary min-heap whose values can be changed or removed through their nodes. */
export class Heap<T> implements Iterable<T> {
  /** The children of position `n` are at `2n` and `2n + 1`. Position 0 is not used. */
  readonly #nodes = [undefined as unknown as Node<T>];
  readonly #comparer: IComparer<T>;
  readonly #stable: boolean | undefined;
  #arrivals = 0;

  constructor(comparer: IComparer<T>, options?: HeapOptions) {
    if (!comparer?.compare) throw new TypeError("Cannot make a heap: expected { compare }");
    this.#comparer = comparer;
    this.#stable = options?.stable;
  }

  /** Builds a heap in O(n). */
  static from<T>(values: Iterable<T>, comparer: IComparer<T>, options?: HeapOptions): Heap<T> {
    const heap = new this(comparer, options);
    const nodes = heap.#nodes;
    for (const value of values) nodes.push(heap.#createNode(value));
    for (let at = heap.count() >> 1; at > 0; at--) heap.#sink(nodes[at], at, nodes.length);
    return heap;
  }

  get isEmpty(): boolean {
    return this.count() === 0;
  }

  count(): number {
    return this.#nodes.length - 1;
  }

  /** O(log n). */
  add(value: T): IHeapNode<T> {
    const node = this.#createNode(value);
    this.#rise(node, node.position);
    return node;
  }

  /** The top node. Throws a RangeError if the heap is empty. */
  peek(): IHeapNode<T> {
    if (this.isEmpty) throw new RangeError("Cannot read the top of an empty heap");
    return this.#nodes[1];
  }

  tryPeek(): IHeapNode<T> | undefined {
    return this.#nodes[1];
  }

  /** Removes and returns the top value, in O(log n). Throws a RangeError if the heap is empty. */
  get(): T {
    const top = this.peek();
    this.remove(top);
    return top.value;
  }

  tryGet(): T | undefined {
    return this.isEmpty ? undefined : this.get();
  }

  /** Moves a node whose value has changed, in O(log n). Returns false if it is not in this heap. */
  update(node: IHeapNode<T>): boolean {
    if (this.#nodes[node.position] !== node) return false;
    checkValue(node.value);
    this.#settle(node, node.position, this.#nodes.length);
    return true;
  }

  /** O(log n). Returns false if the node is not in this heap. */
  remove(node: IHeapNode<T>): boolean {
    const nodes = this.#nodes;
    if (nodes[node.position] !== node) return false;
    const last = nodes[nodes.length - 1];
    if (last !== node) this.#settle(last, node.position, nodes.length - 1);
    nodes.pop();
    node.position = 0;
    return true;
  }

  clear(): void {
    for (const node of this.#nodes.splice(1)) node.position = 0;
  }

  /** The values in the order they would leave, in O(n log n). The heap is not changed. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (const node of this.#nodes.slice(1).sort((a, b) => this.#compare(a, b))) yield node.value;
  }

  #createNode(value: T): Node<T> {
    checkValue(value);
    const node: Node<T> = { value, position: this.#nodes.length };
    if (this.#stable) node.arrival = this.#arrivals++;
    return node;
  }

  #compare(a: Node<T>, b: Node<T>): number {
    return this.#comparer.compare(a.value, b.value) || (this.#stable ? a.arrival! - b.arrival! : 0);
  }

  #settle(node: Node<T>, at: number, end: number): void {
    if (at > 1 && this.#compare(node, this.#nodes[at >> 1]) < 0) this.#rise(node, at);
    else this.#sink(node, at, end);
  }

  // Both moves compare first and write after, so a comparer that throws leaves the heap as it was.

  #rise(node: Node<T>, at: number): void {
    const nodes = this.#nodes;
    let target = at;
    while (target > 1 && this.#compare(node, nodes[target >> 1]) < 0) target >>= 1;
    for (; at > target; at >>= 1) (nodes[at] = nodes[at >> 1]).position = at;
    (nodes[at] = node).position = at;
  }

  /** Goes down to a leaf and climbs back, which takes half the comparisons of stopping on the way. */
  #sink(node: Node<T>, at: number, end: number): void {
    const nodes = this.#nodes;
    let target = at;
    for (let child = at * 2; child < end; child = target * 2) {
      target =
        child + 1 < end ? child + +(this.#compare(nodes[child + 1], nodes[child]) < 0) : child;
    }
    while (target > at && this.#compare(node, nodes[target]) < 0) target >>= 1;
    for (; target >= at; target >>= 1) {
      const displaced = nodes[target];
      (nodes[target] = node).position = target;
      node = displaced;
    }
  }
}
