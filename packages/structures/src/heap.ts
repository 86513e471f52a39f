import { HeapNode, type IHeapNode } from "./heap-node";
import { HeapTree, TOP } from "./heap-tree";

/** Orders values: `compare(a, b)` is negative if `a` comes first. */
export interface IComparer<T> {
  compare(a: T, b: T): number;
  /** Accepted for comparers written for Fluid's heap, and not used. */
  min?: T;
}

/** The options of a {@link Heap}. */
export interface HeapOptions {
  /** Equal values leave in the order they arrived. */
  stable?: boolean | undefined;
}

/** Smallest number first. */
export const NumberComparer: Required<IComparer<number>> = {
  compare: (a, b) => a - b,
  min: -Infinity,
};

interface HeapState<T> {
  readonly id: number;
  tree: HeapTree<T>;
  arrivals: number;
}

const state = Symbol("state");

let heapCount = 0;

function checkValue(value: unknown): void {
  if (Number.isNaN(value)) throw new RangeError("Cannot put NaN in a heap");
}

function createNode<T>(heap: HeapState<T>, value: T): HeapNode<T> {
  checkValue(value);
  return new HeapNode(value, heap.id, heap.arrivals++);
}

function holds<T>(heap: HeapState<T>, node: IHeapNode<T>): node is HeapNode<T> {
  return node instanceof HeapNode && node.heapId === heap.id && node.position >= TOP;
}

/**
 * A binary min-heap whose values can be changed or removed through their nodes.
 *
 * @example
 * ```ts
 * import { Heap, NumberComparer } from "@isobase/structures";
 *
 * const heap = Heap.from([5, 3], NumberComparer);
 * const node = heap.add(8);
 * node.value = 1;
 * heap.update(node);
 * heap.get(); // => 1
 * ```
 */
export class Heap<T> implements Iterable<T> {
  private readonly [state]: HeapState<T>;

  constructor(comparer: IComparer<T>, options?: HeapOptions) {
    if (typeof comparer?.compare !== "function") {
      throw new TypeError("Cannot make a heap: expected a comparer, such as { compare }");
    }
    const tree = new HeapTree(comparer, Boolean(options?.stable));
    this[state] = { id: heapCount++, tree, arrivals: 0 };
  }

  /** Builds a heap in O(n). */
  static from<T>(values: Iterable<T>, comparer: IComparer<T>, options?: HeapOptions): Heap<T> {
    const heap = new this(comparer, options);
    const { tree } = heap[state];
    for (const value of values) tree.append(createNode(heap[state], value));
    tree.reorder();
    return heap;
  }

  /** Whether it holds no value. */
  get isEmpty(): boolean {
    return this.count() === 0;
  }

  /** How many values it holds. */
  count(): number {
    return this[state].tree.count;
  }

  /** Adds a value in O(log n), and returns its node. */
  add(value: T): IHeapNode<T> {
    const node = createNode(this[state], value);
    this[state].tree.insert(node);
    return node;
  }

  /** The top node. Throws a RangeError if the heap is empty. */
  peek(): IHeapNode<T> {
    const top = this.tryPeek();
    if (!top) throw new RangeError("Cannot read an empty heap");
    return top;
  }

  /** The top node, or `undefined` if the heap is empty. */
  tryPeek(): IHeapNode<T> | undefined {
    const { tree } = this[state];
    return tree.count > 0 ? tree.nodes[TOP] : undefined;
  }

  /** Removes and returns the top value, in O(log n). Throws a RangeError if the heap is empty. */
  get(): T {
    const top = this.peek();
    this.remove(top);
    return top.value;
  }

  /** Like `get`, but gives `undefined` if the heap is empty. */
  tryGet(): T | undefined {
    return this.count() > 0 ? this.get() : undefined;
  }

  /** Moves a node whose value has changed, in O(log n). Returns false if it is not in this heap. */
  update(node: IHeapNode<T>): boolean {
    if (!holds(this[state], node)) return false;
    checkValue(node.value);
    this[state].tree.update(node);
    return true;
  }

  /** Removes a node in O(log n). Returns false if it is not in this heap. */
  remove(node: IHeapNode<T>): boolean {
    if (!holds(this[state], node)) return false;
    this[state].tree.remove(node);
    return true;
  }

  /** Removes every node, in O(n). */
  clear(): void {
    const { tree } = this[state];
    while (tree.count > 0) this.remove(tree.nodes[tree.count]);
  }

  /** The values: the top one first, and the rest in no particular order. */
  [Symbol.iterator](): IterableIterator<T> {
    const values = this[state].tree.nodes.slice(TOP).map((node) => node.value);
    return values.values();
  }
}
