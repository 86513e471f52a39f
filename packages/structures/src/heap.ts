import { checkFunction } from "@isobase/core/internal";
import { ComparerTree } from "./comparer-tree";
import type { HeapNode, IHeapNode } from "./heap-node";
import { type HeapTree, TOP } from "./heap-tree";
import { PriorityTree } from "./priority-tree";

/** Defines the order of a heap's values. */
export interface IComparer<T> {
  /**
   * Returns a negative number if `a` comes first, a positive number if `b` does, and 0 for a tie.
   */
  compare(a: T, b: T): number;
  /** Not used. It is accepted so that comparers written for Fluid's heap still compile. */
  min?: T;
}

/** The options of a {@link Heap}. */
export interface HeapOptions {
  /**
   * If true, values that tie are removed in the order in which they were added. `update` does not
   * change a value's place in that order. The default is false.
   */
  stable?: boolean | undefined;
}

/** Orders numbers so that the smallest is at the top of the heap. */
export const NumberComparer: Required<IComparer<number>> = {
  compare: (a, b) => a - b,
  min: -Infinity,
};

interface HeapState<T> {
  readonly id: symbol;
  readonly tree: HeapTree<T>;
  arrivals: number;
}

const state = Symbol("state");

/**
 * Maps each comparer that `Heap.by` has created to its priority function. The constructor looks its
 * comparer up here, which also works when a subclass's constructor passes on only the comparer.
 */
let priorities: WeakMap<object, (value: never) => number> | undefined;

function createTree<T>(comparer: IComparer<T>, isStable: boolean): HeapTree<T> {
  const priority = priorities?.get(comparer) as ((value: T) => number) | undefined;
  // Use the entry only once. Fluid's heap exposes its comparer as `comp`, and a second heap that is
  // created from that comparer must be an ordinary comparer heap.
  priorities?.delete(comparer);
  return priority ? new PriorityTree(priority, isStable) : new ComparerTree(comparer, isStable);
}

function checkValue(value: unknown): void {
  if (Number.isNaN(value)) throw new RangeError("Cannot put NaN in a heap");
}

function createNode<T>(heap: HeapState<T>, value: T): HeapNode<T> {
  checkValue(value);
  // An object literal, not a class: V8 notices when a literal's objects live long, and then
  // allocates them in the old generation, which saves the garbage collector from copying them
  // twice.
  return { value, position: 0, heapId: heap.id, arrival: heap.arrivals++ };
}

/** Returns the heap's own node for a handle, or `undefined` if the node is not in this heap. */
function find<T>(heap: HeapState<T>, handle: IHeapNode<T>): HeapNode<T> | undefined {
  const { heapId, arrival, position } = handle as HeapNode<T>;
  const node = heap.tree.nodes[position] as HeapNode<T> | undefined;
  return heapId === heap.id && node?.arrival === arrival ? node : undefined;
}

/**
 * Keeps values in a priority queue (a binary min-heap), with the smallest value at the top. `add`
 * returns a node, with which you can later update or remove that value. If your comparer or
 * priority function throws, the heap stays as it was.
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

  /**
   * Creates an empty heap that is ordered by `comparer.compare`.
   *
   * @throws TypeError if `comparer` has no `compare` function.
   */
  constructor(comparer: IComparer<T>, options?: HeapOptions) {
    if (typeof comparer?.compare !== "function") {
      throw new TypeError("Cannot make a heap: expected a comparer, such as { compare }");
    }
    const tree = createTree(comparer, Boolean(options?.stable));
    this[state] = { id: Symbol("heap"), tree, arrivals: 0 };
  }

  /**
   * Creates a heap that contains `values`, in O(n).
   *
   * @throws TypeError if `comparer` has no `compare` function, and RangeError if a value is NaN.
   */
  static from<T>(values: Iterable<T>, comparer: IComparer<T>, options?: HeapOptions): Heap<T> {
    const heap = new this(comparer, options);
    const tree = heap[state].tree as ComparerTree<T>;
    for (const value of values) tree.append(createNode(heap[state], value));
    tree.heapify();
    return heap;
  }

  /**
   * Creates an empty heap that keeps the value with the lowest priority number at the top. This is
   * faster than a heap with a comparer.
   *
   * @param priority Returns a value's priority. It is called once for each `add` and each `update`.
   * @throws TypeError if `priority` is not a function.
   * @example
   * ```ts
   * import { Heap } from "@isobase/structures";
   *
   * const jobs = Heap.by((job: { due: number }) => job.due);
   * jobs.add({ due: 9 });
   * jobs.add({ due: 2 });
   * jobs.get(); // => { due: 2 }
   * ```
   */
  static by<T>(priority: (value: T) => number, options?: HeapOptions): Heap<T> {
    checkFunction("make a heap", priority);
    const comparer: IComparer<T> = { compare: (a, b) => priority(a) - priority(b) };
    (priorities ??= new WeakMap()).set(comparer, priority);
    return new this(comparer, options);
  }

  /** Whether the heap has no values. */
  get isEmpty(): boolean {
    return this.count() === 0;
  }

  /** Returns the number of values in the heap. */
  count(): number {
    return this[state].tree.nodes.length - TOP;
  }

  /**
   * Adds a value in O(log n), and returns its node for use with `update` and `remove`.
   *
   * @throws RangeError if the value or its priority is NaN.
   * @throws TypeError if the priority is not a number, or the comparer returns only booleans.
   */
  add(value: T): IHeapNode<T> {
    const node = createNode(this[state], value);
    this[state].tree.insert(node);
    return node;
  }

  /**
   * Returns the top node without removing it. The smallest value is that node's `value`.
   *
   * @throws RangeError if the heap is empty.
   */
  peek(): IHeapNode<T> {
    const top = this.tryPeek();
    if (!top) throw new RangeError("Cannot read an empty heap");
    return top;
  }

  /** Returns the top node without removing it, or `undefined` if the heap is empty. */
  tryPeek(): IHeapNode<T> | undefined {
    const { nodes } = this[state].tree;
    return nodes.length > TOP ? nodes[TOP] : undefined;
  }

  /**
   * Removes and returns the smallest value, in O(log n).
   *
   * @throws RangeError if the heap is empty.
   */
  get(): T {
    const top = this.peek();
    this.remove(top);
    return top.value;
  }

  /** Removes and returns the smallest value, or returns `undefined` if the heap is empty. */
  tryGet(): T | undefined {
    return this.count() > 0 ? this.get() : undefined;
  }

  /**
   * Restores the order after you have changed a node's value, in O(log n). Returns false, and does
   * nothing, if the node is not in this heap.
   *
   * @throws The same errors as `add`.
   */
  update(node: IHeapNode<T>): boolean {
    const found = find(this[state], node);
    if (!found) return false;
    checkValue(found.value);
    this[state].tree.update(found);
    return true;
  }

  /**
   * Removes a node in O(log n). Returns false, and does nothing, if the node is not in this heap.
   */
  remove(node: IHeapNode<T>): boolean {
    const found = find(this[state], node);
    if (found) this[state].tree.remove(found);
    return found !== undefined;
  }

  /** Removes every node, in O(n). */
  clear(): void {
    const { nodes } = this[state].tree;
    while (nodes.length > TOP) this.remove(nodes[nodes.length - 1]);
  }

  /**
   * Iterates over the values without removing them. The smallest is first, and the rest are not
   * sorted.
   */
  [Symbol.iterator](): IterableIterator<T> {
    const values = this[state].tree.nodes.slice(TOP).map((node) => node.value);
    return values.values();
  }
}
