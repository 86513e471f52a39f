export type { AcquireOptions } from "./limits/acquire-options";
export type { ClockOptions } from "./timers/clock";
export { Deferred } from "./promises/deferred";
export { DuplicateFilter } from "./limits/duplicate-filter";
export { LazyPromise } from "./promises/lazy-promise";
export { delay, setLongTimeout, type TimeoutHandle } from "./timers/long-timeout";
export {
  cancelMacrotask,
  cancelMacrotaskSafe,
  scheduleCancelableMacrotask,
  scheduleMacrotask,
  scheduleMacrotaskSafe,
} from "./scheduling/macrotask";
export {
  PromiseCache,
  type PromiseCacheExpiry,
  type PromiseCacheOptions,
} from "./promises/promise-cache";
export { type IPromiseTimer, type IPromiseTimerResult, PromiseTimer } from "./timers/promise-timer";
export { RateLimiter } from "./limits/rate-limiter";
export { scheduleIdleTask, scheduleMicrotask, yieldToEventLoop } from "./scheduling/tasks";
export { type ITimer, Timer } from "./timers/timer";
