import {
  Heap as BaseHeap,
  type IComparer as BaseComparer,
  type IHeapNode,
  NumberComparer as baseNumberComparer,
} from "@isobase/structures";

/** Orders values: `compare(a, b)` is negative if `a` comes first. */
export type IComparer<T> = Required<BaseComparer<T>>;

/** Smallest number first. */
export const NumberComparer: IComparer<number> = {
  ...baseNumberComparer,
  min: Number.MIN_VALUE,
};

/** A binary min-heap whose values can be changed or removed through their nodes. */
export class Heap<T> extends BaseHeap<T> {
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
