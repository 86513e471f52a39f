import { checkFunction } from "@isobase/core/internal";
import { ComparerTree } from "./comparer-tree";
import type { HeapNode, IHeapNode } from "./heap-node";
import { type HeapTree, TOP } from "./heap-tree";
import { PriorityTree } from "./priority-tree";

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
  readonly id: symbol;
  readonly tree: HeapTree<T>;
  arrivals: number;
}

const state = Symbol("state");

/** The comparers that `Heap.by` has made, which reach the constructor also through a subclass's. */
let priorities: WeakMap<object, (value: never) => number> | undefined;

function createTree<T>(comparer: IComparer<T>, isStable: boolean): HeapTree<T> {
  const priority = priorities?.get(comparer) as ((value: T) => number) | undefined;
  // Fluid's heap hands its comparer out, and another heap that is made with it is an ordinary one.
  priorities?.delete(comparer);
  return priority ? new PriorityTree(priority, isStable) : new ComparerTree(comparer, isStable);
}

function checkValue(value: unknown): void {
  if (Number.isNaN(value)) throw new RangeError("Cannot put NaN in a heap");
}

function createNode<T>(heap: HeapState<T>, value: T): HeapNode<T> {
  checkValue(value);
  // V8 learns that a literal's objects live long, and spares them two copies. It does not for a class's.
  return { value, position: 0, heapId: heap.id, arrival: heap.arrivals++ };
}

/** The heap's own node for a handle, if that is in this heap. */
function find<T>(heap: HeapState<T>, handle: IHeapNode<T>): HeapNode<T> | undefined {
  const { heapId, arrival, position } = handle as HeapNode<T>;
  const node = heap.tree.nodes[position] as HeapNode<T> | undefined;
  return heapId === heap.id && node?.arrival === arrival ? node : undefined;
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
    const tree = createTree(comparer, Boolean(options?.stable));
    this[state] = { id: Symbol("heap"), tree, arrivals: 0 };
  }

  /** Builds a heap in O(n). */
  static from<T>(values: Iterable<T>, comparer: IComparer<T>, options?: HeapOptions): Heap<T> {
    const heap = new this(comparer, options);
    const tree = heap[state].tree as ComparerTree<T>;
    for (const value of values) tree.append(createNode(heap[state], value));
    tree.reorder();
    return heap;
  }

  /**
   * An empty heap that keeps the value with the lowest `priority(value)` on top. That is asked once, on
   * `add` and on `update`, which makes this the fastest kind.
   *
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

  /** Whether it holds no value. */
  get isEmpty(): boolean {
    return this.count() === 0;
  }

  /** How many values it holds. */
  count(): number {
    return this[state].tree.nodes.length - TOP;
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
    const { nodes } = this[state].tree;
    return nodes.length > TOP ? nodes[TOP] : undefined;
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
    const found = find(this[state], node);
    if (!found) return false;
    checkValue(found.value);
    this[state].tree.update(found);
    return true;
  }

  /** Removes a node in O(log n). Returns false if it is not in this heap. */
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

  /** The values: the top one first, and the rest in no particular order. */
  [Symbol.iterator](): IterableIterator<T> {
    const values = this[state].tree.nodes.slice(TOP).map((node) => node.value);
    return values.values();
  }
}
