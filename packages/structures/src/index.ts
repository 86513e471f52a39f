export { Heap, type HeapOptions, type IComparer, type IHeapNode, NumberComparer } from "./heap";
export { type IRange, type IRangeTrackerSnapshot, RangeTracker } from "./range-tracker";
export {
  type ISequenceRange,
  type ISequenceTrackerSnapshot,
  SequenceTracker,
} from "./sequence-tracker";
