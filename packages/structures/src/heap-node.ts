/** A handle for a value in a heap. Pass it to the heap's `update` or `remove`. */
export interface IHeapNode<T> {
  /** The value. After you replace it or change its priority, pass the node to `update`. */
  value: T;
  /** The node's index in the heap: 1 for the top node, and 0 after the node has been removed. */
  readonly position: number;
}

/**
 * A node with its private fields. Nodes are identified by `heapId` and `arrival` instead of `===`,
 * because a node that is wrapped in a Proxy, as Vue does, is not equal to the original.
 */
export interface HeapNode<T> extends IHeapNode<T> {
  position: number;
  readonly heapId: symbol;
  /** A sequence number: how many nodes the heap had created before this one. */
  readonly arrival: number;
}
