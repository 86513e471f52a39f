import * as structures from "@isobase/structures";

export type IComparer<T> = Required<structures.IComparer<T>>;

export const NumberComparer: IComparer<number> = {
  ...structures.NumberComparer,
  min: Number.MIN_VALUE,
};

export class Heap<T> extends structures.Heap<T> {
  constructor(public comp: IComparer<T>) {
    super(comp);
  }

  /** `undefined` if the heap is empty, whatever the published type says. */
  override peek(): structures.IHeapNode<T> {
    return this.tryPeek()!;
  }

  override get(): T {
    const top = super.peek();
    this.remove(top);
    return top.value;
  }
}
