import type { Limit } from "@isobase/async/internal";

/** A limiter's answer to one call. */
export interface RateLimitResult {
  /** Whether the call is within the limit. */
  allowed: boolean;
  /** The number of permits that the key still has after this call. */
  remaining: number;
  /**
   * 0 if the call was allowed. Otherwise, the milliseconds until the same count would be allowed,
   * or Infinity if the count is above `maxCount`.
   */
  retryAfterMs: number;
  /** The store's error, if the store failed and the `onStoreError` option decided the result. */
  storeError?: Error;
}

/** The state of one call to a store. The limiter writes these fields, and the store reads them. */
export interface Call {
  /**
   * A `performance.now()` time. The limiter waits at least until then, and the store must not
   * change anything after it. The limiter sets it once the store has returned a promise. Before
   * that, the store should assume a deadline of `timeoutMs` from now.
   */
  deadline?: number;
  /**
   * True once the limiter has stopped waiting. The store should then send nothing more for this
   * call.
   */
  isAbandoned?: boolean;
}

/** Returns the permits of one grant to the store, unless they have expired. */
export type Refund = (call: Call) => void | Promise<void>;

/** Asks a store whether `count` permits are available for `key`. */
export interface Request extends Call {
  readonly key: string;
  readonly count: number;
  /** True to take the permits if they are available. False to only report whether they are. */
  readonly commits: boolean;
  /** If the store grants the permits, it calls this with a function that refunds them. */
  readonly onGrant?: (refund: Refund) => void;
}

/** A store's counts for one limit. A store in memory answers synchronously, without a promise. */
export interface Counts {
  decide(request: Request): RateLimitResult | Promise<RateLimitResult>;
  reset(key: string, call?: Call): void | Promise<void>;
  /** Is called when the limiter is disposed. */
  release?(): void;
}

/**
 * The place where a limiter keeps its counts. Create one with `memoryStore` or `redisStore`.
 * Limiters share their counts if they have the same store, `maxCount` and window.
 */
export interface RateLimitStore {
  /** Is called by the limiter's constructor. Applications do not need to call it. */
  countsFor(limit: Limit, timeoutMs?: number): Counts;
}
