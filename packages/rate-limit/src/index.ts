export { rateLimitHeaders } from "./headers";
export { ipKey, type IpKeyOptions } from "./ip-key";
export {
  KeyedRateLimiter,
  type KeyedRateLimiterOptions,
  type Reservation,
} from "./keyed-rate-limiter";
export { memoryStore, type MemoryStoreOptions } from "./memory-store";
export type { RateLimitResult, RateLimitStore } from "./store";
export type { StoreErrorPolicy } from "./guarded-counts";
