export { Heap, type HeapOptions, type IComparer, NumberComparer } from "./heap";
export type { IHeapNode } from "./heap-node";
export { type IRange, type IRangeTrackerSnapshot, RangeTracker } from "./range-tracker";
export {
  type ISequenceRange,
  type ISequenceTrackerSnapshot,
  SequenceTracker,
} from "./sequence-tracker";
