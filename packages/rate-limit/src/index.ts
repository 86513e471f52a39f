export { rateLimitHeaders } from "./headers";
export { KeyedRateLimiter, type KeyedRateLimiterOptions } from "./keyed-rate-limiter";
export { memoryStore, type MemoryStoreOptions } from "./memory-store";
export type { RateLimitResult, RateLimitStore } from "./store";
export type { StoreErrorPolicy } from "./guarded-counts";
