/** A handle on a value in a heap. After changing `value`, pass the node to `update`. */
export interface IHeapNode<T> {
  value: T;
  /** 1 at the top, and 0 once the node has left. */
  readonly position: number;
}

export class HeapNode<T> implements IHeapNode<T> {
  // Declared, because defining fields before assigning them slows every `add`.
  declare value: T;
  declare position: number;
  /** A number and not the heap itself, since behind a proxy an object is not equal to itself. */
  declare readonly heapId: number;
  /** How many nodes the heap had made before this one. */
  declare readonly arrival: number;

  constructor(value: T, heapId: number, arrival: number) {
    this.value = value;
    this.position = 0;
    this.heapId = heapId;
    this.arrival = arrival;
  }
}
