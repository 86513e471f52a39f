import {
  Heap as BaseHeap,
  type HeapOptions,
  type IComparer as BaseComparer,
  type IHeapNode,
  NumberComparer as baseNumberComparer,
} from "@isobase/structures";

/** Orders values: `compare(a, b)` is negative if `a` comes first. */
export interface IComparer<T> {
  compare(a: T, b: T): number;
  min: T;
}

/** Smallest number first. */
export const NumberComparer: IComparer<number> = {
  ...baseNumberComparer,
  min: Number.MIN_VALUE,
};

/** A binary min-heap whose values can be changed or removed through their nodes. */
export class Heap<T> extends BaseHeap<T> {
  // They make a heap of this class, and are typed so that a user's declarations can name it.
  declare static from: <T>(
    values: Iterable<T>,
    comparer: BaseComparer<T>,
    options?: HeapOptions,
  ) => Heap<T>;
  declare static by: <T>(priority: (value: T) => number, options?: HeapOptions) => Heap<T>;

  /** The comparer that the heap was made with. */
  comp: IComparer<T>;

  constructor(comp: IComparer<T>) {
    super(comp);
    this.comp = comp;
  }

  /** `undefined` if the heap is empty, whatever the published type says. */
  override peek(): IHeapNode<T> {
    return this.tryPeek()!;
  }

  override get(): T {
    const top = super.peek();
    this.remove(top);
    return top.value;
  }
}
