import { settle, type Tree } from "./heap-tree";

/** Orders values: `compare(a, b)` is negative if `a` comes first. */
export interface IComparer<T> {
  compare(a: T, b: T): number;
  /** Accepted for comparers written for Fluid's heap, and not used. */
  min?: T;
}

/** A handle on a value in a heap. After changing `value`, pass the node to `update`. */
export interface IHeapNode<T> {
  value: T;
  /** 1 at the top, and 0 once the node has left. */
  readonly position: number;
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

class HeapNode<T> implements IHeapNode<T> {
  declare value: T;
  declare id: number;
  declare readonly positions: number[];

  constructor(value: T, id: number, positions: number[]) {
    this.value = value;
    this.id = id;
    this.positions = positions;
  }

  get position(): number {
    return this.positions[this.id];
  }
}

function checkValue(value: unknown): void {
  if (value !== value) throw new RangeError("Cannot put NaN in a heap");
}

/** A binary min-heap whose values can be changed or removed through their nodes. */
export class Heap<T> implements Iterable<T> {
  readonly #tree: Tree<T>;
  /** By id. A node that has left has the id 0. */
  readonly #nodes: (HeapNode<T> | undefined)[] = [];
  #arrivalCount = 0;

  constructor(comparer: IComparer<T>, options?: HeapOptions) {
    if (!comparer?.compare) throw new TypeError("Cannot make a heap without { compare }");
    this.#tree = {
      comparer,
      values: [0 as T],
      ids: [0],
      positions: [0],
      arrivals: options?.stable && [],
    };
  }

  /** Builds a heap in O(n). */
  static from<T>(values: Iterable<T>, comparer: IComparer<T>, options?: HeapOptions): Heap<T> {
    const heap = new this(comparer, options);
    const tree = heap.#tree;
    for (const value of values) heap.#append(value, Infinity);
    for (let at = heap.count() >> 1; at > 0; at--)
      settle(tree, tree.values[at], tree.ids[at], at, heap.count(), at);
    return heap;
  }

  get isEmpty(): boolean {
    return !this.count();
  }

  count(): number {
    return this.#tree.values.length - 1;
  }

  /** O(log n). */
  add(value: T): IHeapNode<T> {
    return this.#append(value);
  }

  /** The top node. Throws a RangeError if the heap is empty. */
  peek(): IHeapNode<T> {
    const top = this.tryPeek();
    if (!top) throw new RangeError("Cannot read an empty heap");
    return top;
  }

  tryPeek(): IHeapNode<T> | undefined {
    return this.#nodes[this.#tree.ids[1]];
  }

  /** Removes and returns the top value, in O(log n). Throws a RangeError if the heap is empty. */
  get(): T {
    const top = this.peek();
    this.remove(top);
    return top.value;
  }

  tryGet(): T | undefined {
    return this.count() ? this.get() : undefined;
  }

  /** Moves a node whose value has changed, in O(log n). Returns false if it is not in this heap. */
  update(node: IHeapNode<T>): boolean {
    const { id } = node as HeapNode<T>;
    if (this.#nodes[id] !== node) return false;
    checkValue(node.value);
    settle(this.#tree, node.value, id, node.position, this.count());
    return true;
  }

  /** O(log n). Returns false if the node is not in this heap. */
  remove(node: IHeapNode<T>): boolean {
    const { id } = node as HeapNode<T>;
    if (this.#nodes[id] !== node) return false;
    const tree = this.#tree;
    const last = this.count();
    if (node.position < last)
      settle(tree, tree.values[last], tree.ids[last], node.position, last - 1);
    tree.values.pop();
    tree.ids[last] = id;
    this.#nodes[id] = undefined;
    (node as HeapNode<T>).id = 0;
    return true;
  }

  clear(): void {
    while (this.count()) this.remove(this.#nodes[this.#tree.ids[this.count()]]!);
  }

  /** The values: the top one first, and the rest in no particular order. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#tree.values.slice(1).values();
  }

  /** The value rises no higher than position `first`. */
  #append(value: T, first?: number): HeapNode<T> {
    checkValue(value);
    const tree = this.#tree;
    const at = tree.values.length;
    const id = (tree.ids[at] ??= at);
    if (tree.arrivals) tree.arrivals[id] = this.#arrivalCount++;
    settle(tree, value, id, at, at, first);
    return (this.#nodes[id] = new HeapNode(value, id, tree.positions));
  }
}
