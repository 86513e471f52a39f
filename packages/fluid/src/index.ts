export {
  Deferred,
  delay,
  DuplicateFilter as RateLimiter,
  type IPromiseTimer,
  type IPromiseTimerResult,
  type ITimer,
  LazyPromise,
  PromiseCache,
  type PromiseCacheExpiry,
  type PromiseCacheOptions,
  PromiseTimer,
  setLongTimeout,
  Timer,
} from "@isobase/async";
export {
  fromBase64ToUtf8,
  fromUtf8ToBase64,
  isArrayBuffer,
  Uint8ArrayToArrayBuffer,
} from "@isobase/buffer";
export {
  assert,
  BaseTelemetryNullLogger,
  type ITraceEvent,
  Lazy,
  TelemetryNullLogger,
  Trace,
  unreachableCase,
} from "@isobase/core";
export { gitHashFile, hashFile } from "@isobase/hash";
export {
  type IHeapNode,
  type ISequenceRange as IRange,
  type ISequenceTrackerSnapshot as IRangeTrackerSnapshot,
  SequenceTracker as RangeTracker,
} from "@isobase/structures";
export { BatchManager } from "./batch-manager";
export {
  Buffer,
  bufferToString,
  IsoBuffer,
  stringToBuffer,
  toUtf8,
  Uint8ArrayToString,
} from "./buffer";
export {
  type EventEmitterEventType,
  EventForwarder,
  TypedEventEmitter,
  type TypedEventTransform,
} from "./events";
export { Heap, type IComparer, NumberComparer } from "./heap";
export {
  doIfNotDisposed,
  type IsomorphicPerformance,
  performance,
  safelyParseJSON,
} from "./helpers";
export { extractLogSafeErrorProperties } from "./log-safe";
