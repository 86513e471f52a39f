export type { AcquireOptions } from "./acquire-options";
export type { ClockOptions } from "./clock";
export { Deferred } from "./deferred";
export { DuplicateFilter } from "./duplicate-filter";
export { LazyPromise } from "./lazy-promise";
export { delay, setLongTimeout, type TimeoutHandle } from "./long-timeout";
export {
  cancelMacrotask,
  cancelMacrotaskSafe,
  scheduleCancelableMacrotask,
  scheduleMacrotask,
  scheduleMacrotaskSafe,
} from "./macrotask";
export { PromiseCache, type PromiseCacheExpiry, type PromiseCacheOptions } from "./promise-cache";
export { type IPromiseTimer, type IPromiseTimerResult, PromiseTimer } from "./promise-timer";
export { RateLimiter } from "./rate-limiter";
export { scheduleIdleTask, scheduleMicrotask, yieldToEventLoop } from "./scheduling";
export { type ITimer, Timer } from "./timer";
