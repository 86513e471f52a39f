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

function checkValue(value: unknown): void {
  if (value !== value) throw new RangeError("Cannot put NaN in a heap: it has no order");
}

class HeapNode<T> implements IHeapNode<T> {
  readonly #positions: number[];

  constructor(
    public value: T,
    public id: number,
    positions: number[],
  ) {
    this.#positions = positions;
  }

  get position(): number {
    return this.#positions[this.id];
  }
}

/**
 * A binary min-heap whose values can be changed or removed through their nodes.
 *
 * Sifting moves values and small integer ids, and never touches a node. That measures two to three
 * times as fast as moving the nodes, in a binary or a 4-ary tree.
 */
export class Heap<T> implements Iterable<T> {
  // By position. The children of `n` are at `2n` and `2n + 1`, and 0 is not used.
  readonly #values = [0 as T];
  /** Past the last value come the ids that are free. */
  readonly #ids = [0];

  // By id. A node that has left has the id 0.
  readonly #positions = [0];
  readonly #nodes: (HeapNode<T> | undefined)[] = [];
  readonly #arrivals: number[] | undefined;

  readonly #comparer: IComparer<T>;
  #arrivalCount = 0;

  constructor(comparer: IComparer<T>, options?: HeapOptions) {
    if (!comparer?.compare) throw new TypeError("Cannot make a heap: expected { compare }");
    this.#comparer = comparer;
    if (options?.stable) this.#arrivals = [];
  }

  /** Builds a heap in O(n). */
  static from<T>(values: Iterable<T>, comparer: IComparer<T>, options?: HeapOptions): Heap<T> {
    const heap = new this(comparer, options);
    for (const value of values) heap.#append(value, false);
    for (let at = heap.count() >> 1; at > 0; at--) heap.#sink(heap.#values[at], heap.#ids[at], at, heap.count());
    return heap;
  }

  get isEmpty(): boolean {
    return !this.count();
  }

  count(): number {
    return this.#values.length - 1;
  }

  /** O(log n). */
  add(value: T): IHeapNode<T> {
    return this.#append(value, true);
  }

  /** The top node. Throws a RangeError if the heap is empty. */
  peek(): IHeapNode<T> {
    if (this.isEmpty) throw new RangeError("Cannot read the top of an empty heap");
    return this.tryPeek()!;
  }

  tryPeek(): IHeapNode<T> | undefined {
    return this.#nodes[this.#ids[1]];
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
    const { id, value } = node as HeapNode<T>;
    if (this.#nodes[id] !== node) return false;
    checkValue(value);
    this.#settle(value, id, this.#positions[id], this.count());
    return true;
  }

  /** O(log n). Returns false if the node is not in this heap. */
  remove(node: IHeapNode<T>): boolean {
    const { id } = node as HeapNode<T>;
    if (this.#nodes[id] !== node) return false;
    const last = this.count();
    const at = this.#positions[id];
    if (at < last) this.#settle(this.#values[last], this.#ids[last], at, last - 1);
    this.#values.pop();
    this.#ids[last] = id;
    this.#nodes[id] = undefined;
    (node as HeapNode<T>).id = 0;
    return true;
  }

  clear(): void {
    while (this.count()) this.remove(this.#nodes[this.#ids[this.count()]]!);
  }

  /** The values in the order they would leave, in O(n log n). The heap is not changed. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.#ids
      .slice(1, this.#values.length)
      .sort((a, b) => this.#compare(this.#values[this.#positions[a]], a, this.#positions[b]))
      .map((id) => this.#values[this.#positions[id]])
      .values();
  }

  #append(value: T, isSifted: boolean): HeapNode<T> {
    checkValue(value);
    const at = this.#values.length;
    const id = (this.#ids[at] ??= at);
    if (this.#arrivals) this.#arrivals[id] = this.#arrivalCount++;
    if (isSifted) this.#rise(value, id, at);
    else this.#place(value, id, at);
    return (this.#nodes[id] = new HeapNode(value, id, this.#positions));
  }

  /** Negative if this value, which has this id, leaves before the one at `at`. */
  #compare(value: T, id: number, at: number): number {
    const arrivals = this.#arrivals;
    return this.#comparer.compare(value, this.#values[at]) || (arrivals ? arrivals[id] - arrivals[this.#ids[at]] : 0);
  }

  #place(value: T, id: number, at: number): void {
    this.#values[at] = value;
    this.#ids[at] = id;
    this.#positions[id] = at;
  }

  #settle(value: T, id: number, at: number, last: number): void {
    if (at > 1 && this.#compare(value, id, at >> 1) < 0) this.#rise(value, id, at);
    else this.#sink(value, id, at, last);
  }

  // Both moves compare first and write after, so a comparer that throws leaves the heap as it was.

  #rise(value: T, id: number, at: number): void {
    let target = at;
    while (target > 1 && this.#compare(value, id, target >> 1) < 0) target >>= 1;
    for (; at > target; at >>= 1) this.#place(this.#values[at >> 1], this.#ids[at >> 1], at);
    this.#place(value, id, at);
  }

  /** Goes down to a leaf and climbs back, which takes half the comparisons of stopping on the way. */
  #sink(value: T, id: number, at: number, last: number): void {
    const values = this.#values;
    const ids = this.#ids;
    let target = at;
    for (let left; (left = target * 2) <= last; ) {
      target = left < last ? left + +(this.#compare(values[left + 1], ids[left + 1], left) < 0) : left;
    }
    while (target > at && this.#compare(value, id, target) < 0) target >>= 1;
    for (; target >= at; target >>= 1) {
      const displacedValue = values[target];
      const displacedId = ids[target];
      this.#place(value, id, target);
      value = displacedValue;
      id = displacedId;
    }
  }
}
