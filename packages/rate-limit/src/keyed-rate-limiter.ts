import type { AcquireOptions } from "@isobase/async";
import {
  checkNotDisposed,
  type Limit,
  readAcquireOptions,
  Resource,
} from "@isobase/async/internal";
import {
  checkCount,
  checkFinite,
  checkNumber,
  checkSafeInteger,
  throwIfAborted,
} from "@isobase/core/internal";
import { GuardedCounts, type StoreErrorPolicy } from "./guarded-counts";
import { KeyLine } from "./key-line";
import { memoryStore } from "./memory-store";
import type { RateLimitResult, RateLimitStore } from "./store";

/** The options of a {@link KeyedRateLimiter}. */
export interface KeyedRateLimiterOptions {
  /** Where counts are kept. A `memoryStore()` of its own by default. */
  store?: RateLimitStore | undefined;
  /**
   * What a call does when the store fails: `"reject"`, the default; `"allow"`; `"deny"`; or `"local"`,
   * which counts in this process meanwhile. With the last three, the result has a `storeError`.
   */
  onStoreError?: StoreErrorPolicy | undefined;
  /** How long a call waits for the store before that counts as a failure. 1,000 by default. */
  timeoutMs?: number | undefined;
}

const CREATE = "create a rate limiter";
const POLICIES = ["reject", "allow", "deny", "local"];
const MAX_KEY_LENGTH = 1024;

const state = Symbol("state");

interface LimiterState {
  readonly limit: Limit;
  readonly counts: GuardedCounts;
  /** Only for the keys that someone is waiting for. */
  readonly lines: Map<string, KeyLine>;
}

function checkKey(action: string, key: unknown): void {
  if (typeof key !== "string")
    throw new TypeError(`Cannot ${action}: the key is ${typeof key}, not a string`);
  if (key.length > MAX_KEY_LENGTH) {
    throw new RangeError(
      `Cannot ${action}: the key has ${key.length} characters, more than ${MAX_KEY_LENGTH}`,
    );
  }
}

/** A line may report that it is empty after a new one has taken its place. */
function forgetIfEmpty(lines: Map<string, KeyLine>, key: string): void {
  if (!lines.get(key)?.waiters.first) lines.delete(key);
}

function decide(
  limiter: LimiterState,
  key: string,
  count: number,
  commits: boolean,
): RateLimitResult | Promise<RateLimitResult> {
  const line = limiter.lines.get(key);
  const first = line?.isBlocked && count > 0 && line.waiters.first;
  if (!first) return limiter.counts.decide({ key, count, commits });
  return refuseBehind(limiter, key, Math.max(first.count, count));
}

/** Room that a waiter is saving up for is not a newcomer's to take. */
async function refuseBehind(
  { counts }: LimiterState,
  key: string,
  count: number,
): Promise<RateLimitResult> {
  const result = await counts.decide({ key, count, commits: false });
  return {
    ...result,
    allowed: false,
    remaining: 0,
    retryAfterMs: Math.max(result.retryAfterMs, 1),
  };
}

/**
 * Allows each key at most `maxCount` things in any `windowSizeInMs`, exactly. With a Redis store, that
 * holds across all the servers that use it. A key is any string of up to 1,024 characters.
 *
 * @example
 * ```ts
 * import { KeyedRateLimiter } from "@isobase/rate-limit";
 *
 * const limiter = new KeyedRateLimiter(100, 60_000);
 * await limiter.tryAcquire("ada", 30); // => { allowed: true, remaining: 70, retryAfterMs: 0 }
 * ```
 */
export class KeyedRateLimiter extends Resource {
  private readonly [state]: LimiterState;

  constructor(maxCount: number, windowSizeInMs: number, options: KeyedRateLimiterOptions = {}) {
    super();
    const { store = memoryStore(), onStoreError = "reject", timeoutMs = 1000 } = options;
    checkSafeInteger(CREATE, "maxCount", maxCount, 0);
    checkFinite(CREATE, "windowSizeInMs", windowSizeInMs, 1);
    checkNumber(CREATE, "timeoutMs", timeoutMs, 1);
    if (!POLICIES.includes(onStoreError)) {
      throw new RangeError(`Cannot ${CREATE}: onStoreError is not ${POLICIES.join(" or ")}`);
    }
    if (typeof store?.countsFor !== "function") {
      throw new TypeError(
        `Cannot ${CREATE}: the store is not from memoryStore() or redisStore(client)`,
      );
    }
    const limit = { maxCount, windowMs: windowSizeInMs };
    const counts = new GuardedCounts(store.countsFor(limit), limit, onStoreError, timeoutMs);
    this[state] = { limit, counts, lines: new Map() };
  }

  /** How many each key is allowed in a window. */
  get maxCount(): number {
    return this[state].limit.maxCount;
  }

  /** How long each thing counts against its key. */
  get windowSizeInMs(): number {
    return this[state].limit.windowMs;
  }

  /** Counts all of `count` for the key if it fits, and none of it otherwise. */
  async tryAcquire(key: string, count = 1): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("acquire", key);
    checkCount("acquire", "count", count);
    return decide(this[state], key, count, true);
  }

  /** Whether one more would be allowed, and how many would. It counts nothing. */
  async peek(key: string): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("peek", key);
    return decide(this[state], key, 1, false);
  }

  /** Waits for room, first come, first served within this limiter, and counts `options.count`, or one. */
  async acquire(key: string, options: AcquireOptions = {}): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("acquire", key);
    const { limit, counts, lines } = this[state];
    const { count, signal } = readAcquireOptions(options, limit.maxCount);
    throwIfAborted(signal);
    const line = lines.get(key) ?? new KeyLine(key, counts, limit, () => forgetIfEmpty(lines, key));
    lines.set(key, line);
    return line.waiters.join(count, signal);
  }

  /** Forgets all that the key has been granted. */
  async reset(key: string): Promise<void> {
    checkNotDisposed(this);
    checkKey("reset", key);
    await this[state].counts.reset(key);
    this[state].lines.get(key)?.serve();
  }

  /** Rejects every waiting `acquire`. A Redis client stays open, since it is yours. */
  override dispose(): void {
    if (this.disposed) return;
    super.dispose();
    const { counts, lines } = this[state];
    for (const line of lines.values()) line.waiters.rejectAll(new Error("Already disposed"));
    lines.clear();
    counts.release();
  }
}
