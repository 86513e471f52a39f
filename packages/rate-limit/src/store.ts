import type { Limit } from "@isobase/async/internal";

/** What a limiter has decided. */
export interface RateLimitResult {
  allowed: boolean;
  /** How many more would be allowed now. */
  remaining: number;
  /** 0 if allowed. Otherwise how long until the same count would be, or Infinity if it never would. */
  retryAfterMs: number;
  /** Present only if the store failed, and `onStoreError` decided in its place. */
  storeError?: Error;
}

/** One call to a store, as the limiter that waits for it sees it. */
export interface Call {
  /**
   * By `performance.now`: the limiter waits until this at least, and the store does nothing later. It
   * is set once the store has returned a promise, and is `timeoutMs` away until then.
   */
  deadline?: number;
  /** Set once nobody waits for the answer, after which a store should start nothing more for it. */
  isAbandoned?: boolean;
}

/** Takes back one grant, if that still counts. */
export type TakeBack = (call: Call) => void | Promise<void>;

/** One question for a store. */
export interface Request extends Call {
  readonly key: string;
  readonly count: number;
  /** Whether to count it if it fits, or only to say whether it would. */
  readonly commits: boolean;
  /** Is given the way to take the grant back, if one is made. */
  readonly onGrant?: (takeBack: TakeBack) => void;
}

/** One limit's counts in a store. A store that needs no waiting answers without a promise. */
export interface Counts {
  decide(request: Request): RateLimitResult | Promise<RateLimitResult>;
  reset(key: string, call?: Call): void | Promise<void>;
  /** Its limiter has been disposed. */
  release?(): void;
}

/**
 * Where counts are kept: what `memoryStore` or `redisStore` gives. Limiters with one store and the same
 * settings share their counts.
 */
export interface RateLimitStore {
  /** For the limiter's use. */
  countsFor(limit: Limit, timeoutMs?: number): Counts;
}
