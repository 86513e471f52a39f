/** A handle on a value in a heap. After changing `value`, pass the node to `update`. */
export interface IHeapNode<T> {
  value: T;
  /** 1 at the top, and 0 once the node has left. */
  readonly position: number;
}

/** A node is known by its heap's id and its arrival, since behind a proxy an object is not equal to itself. */
export interface HeapNode<T> extends IHeapNode<T> {
  position: number;
  readonly heapId: symbol;
  /** How many nodes the heap had made before this one. */
  readonly arrival: number;
}
