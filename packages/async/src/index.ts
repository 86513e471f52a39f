export type { AcquireOptions } from "./limits/acquire-options";
export type { ClockOptions } from "./timers/clock";
export { debounce, type DebounceOptions } from "./pacing/debounce";
export { type AsyncDebouncedFunction, debounceAsync } from "./pacing/debounce-async";
export { Deferred } from "./promises/deferred";
export { DuplicateFilter } from "./limits/duplicate-filter";
export { KeyedSemaphore } from "./concurrency/keyed-semaphore";
export { LazyPromise } from "./promises/lazy-promise";
export { delay } from "./timers/delay";
export { setLongTimeout, type TimeoutHandle } from "./timers/long-timeout";
export {
  cancelMacrotask,
  cancelMacrotaskSafe,
  scheduleCancelableMacrotask,
  scheduleMacrotask,
  scheduleMacrotaskSafe,
} from "./scheduling/macrotask";
export { mapConcurrent, type MapConcurrentOptions } from "./concurrency/map-concurrent";
export {
  PromiseCache,
  type PromiseCacheExpiry,
  type PromiseCacheOptions,
} from "./promises/promise-cache";
export { type IPromiseTimer, type IPromiseTimerResult, PromiseTimer } from "./timers/promise-timer";
export { RateLimiter, type RateLimiterOptions } from "./limits/rate-limiter";
export type { PacedFunction, PacingOptions } from "./pacing/paced-function";
export { retry, type RetryOptions } from "./promises/retry";
export { scheduleIdleTask, scheduleMicrotask, yieldToEventLoop } from "./scheduling/tasks";
export { type ReleasePermit, Semaphore, type SemaphoreOptions } from "./concurrency/semaphore";
export { throttle, type ThrottleOptions } from "./pacing/throttle";
export { type ITimer, Timer } from "./timers/timer";
export { withTimeout } from "./promises/with-timeout";
