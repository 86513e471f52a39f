import {
  Heap as BaseHeap,
  type HeapOptions,
  type IComparer as BaseComparer,
  type IHeapNode,
  NumberComparer as baseNumberComparer,
} from "@isobase/structures";

/** Defines the order of a heap's values. */
export interface IComparer<T> {
  /**
   * Returns a negative number if `a` comes first, a positive number if `b` does, and 0 for a tie.
   */
  compare(a: T, b: T): number;
  /** Required by Fluid's type. This heap does not use it. */
  min: T;
}

/** Orders numbers so that the smallest is at the top of the heap. */
export const NumberComparer: IComparer<number> = {
  ...baseNumberComparer,
  min: Number.MIN_VALUE,
};

/**
 * Keeps values in a priority queue (a binary min-heap), with the smallest value at the top. `add`
 * returns a node, with which you can later update or remove that value.
 *
 * @example
 * ```ts
 * import { Heap, NumberComparer } from "@isobase/fluid";
 *
 * const heap = new Heap(NumberComparer);
 * heap.add(5);
 * heap.add(3);
 * heap.get(); // => 3
 * ```
 */
export class Heap<T> extends BaseHeap<T> {
  // `from` and `by` are declared again only to give them this subclass as their return type. With
  // the inherited type, a user's declaration files would have to import @isobase/structures, which
  // the user has not installed.

  /** Creates a heap that contains `values`, in O(n). */
  declare static from: <T>(
    values: Iterable<T>,
    comparer: BaseComparer<T>,
    options?: HeapOptions,
  ) => Heap<T>;
  /** Creates an empty heap that keeps the value with the lowest `priority(value)` at the top. */
  declare static by: <T>(priority: (value: T) => number, options?: HeapOptions) => Heap<T>;

  /** The comparer that was passed to the constructor. */
  comp: IComparer<T>;

  /**
   * Creates an empty heap that is ordered by `comp.compare`.
   *
   * @throws TypeError if `comp` has no `compare` function.
   */
  constructor(comp: IComparer<T>, options?: HeapOptions) {
    super(comp, options);
    this.comp = comp;
  }

  /**
   * Returns the top node without removing it. As in Fluid, an empty heap returns `undefined`,
   * although the type does not say so.
   */
  override peek(): IHeapNode<T> {
    return this.tryPeek()!;
  }

  /**
   * Removes and returns the smallest value, in O(log n).
   *
   * @throws RangeError if the heap is empty.
   */
  override get(): T {
    const top = super.peek();
    this.remove(top);
    return top.value;
  }
}
