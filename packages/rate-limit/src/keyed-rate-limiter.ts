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
import { KeyQueue } from "./key-queue";
import { privateCounts } from "./memory-store";
import type { RateLimitResult, RateLimitStore, Request, Refund } from "./store";

/** The options of a {@link KeyedRateLimiter}. */
export interface KeyedRateLimiterOptions {
  /**
   * Where the counts are kept: the result of `memoryStore()` or `redisStore(client)`. By default
   * the limiter has its own store in memory.
   */
  store?: RateLimitStore | undefined;
  /**
   * What a call does when the store fails or times out. The default is `"reject"`.
   *
   * - `"reject"` rejects with an error named `RateLimitStoreError`.
   * - `"allow"` allows the call.
   * - `"deny"` refuses the call. `acquire` rejects, because it has no way to refuse.
   * - `"local"` counts in this process until the store works again.
   *
   * With the last three, the result's `storeError` holds the error.
   */
  onStoreError?: StoreErrorPolicy | undefined;
  /**
   * How long a call waits for the store, in milliseconds, before `onStoreError` applies. The
   * default is 1,000. The wait is extended if this process was too busy to read the answer.
   */
  timeoutMs?: number | undefined;
}

/** The result of `reserve`: a {@link RateLimitResult} whose permits can be returned. */
export interface Reservation extends RateLimitResult {
  /**
   * Returns the reserved permits, so that they no longer count. Does nothing if the reservation was
   * refused, has been refunded already, or is older than the window.
   */
  refund: () => Promise<void>;
}

const CREATE = "create a rate limiter";
const POLICIES = ["reject", "allow", "deny", "local"];
const MAX_KEY_LENGTH = 1024;

const state = Symbol("state");

interface LimiterState {
  readonly limit: Limit;
  readonly counts: GuardedCounts;
  /** A queue for each key that has callers waiting in `acquire`. */
  readonly queues: Map<string, KeyQueue>;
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

/**
 * Checks the key's current queue, because an old queue may report that it is empty after it was
 * replaced.
 */
function forgetIfEmpty(queues: Map<string, KeyQueue>, key: string): void {
  if (queues.get(key)?.isEmpty) queues.delete(key);
}

function decide(
  { counts, queues, limit }: LimiterState,
  request: Request,
): RateLimitResult | Promise<RateLimitResult> {
  const queue = queues.get(request.key);
  const couldOvertake = queue && request.count > 0 && request.count <= limit.maxCount;
  return (couldOvertake ? queue : counts).decide(request);
}

function refunder(
  { counts, queues }: LimiterState,
  key: string,
  refundGrant: Refund | undefined,
): () => Promise<void> {
  let refunded: Promise<void> | undefined;
  const refund = async (): Promise<void> => {
    if (!refundGrant) return;
    await counts.refund(refundGrant);
    queues.get(key)?.serve();
  };
  return () => (refunded ??= refund());
}

/**
 * Allows each key, such as a user id, at most `maxCount` permits in any period of `windowSizeInMs`.
 * A permit stands for whatever you limit, such as one request. With a Redis store, the limit is
 * shared by all servers that use the store.
 *
 * A key is any string of up to 1,024 characters. Every method that takes a key rejects with a
 * TypeError if the key is not a string, with a RangeError if it is too long, and with an Error
 * after `dispose`.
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

  /**
   * Creates a limiter.
   *
   * @param maxCount The number of permits for each key in one window: an integer from 0.
   * @param windowSizeInMs How long a permit counts against its key, in milliseconds: at least 1.
   * @throws TypeError if an argument or option has the wrong type, and RangeError if its value is
   *   invalid.
   */
  constructor(maxCount: number, windowSizeInMs: number, options: KeyedRateLimiterOptions = {}) {
    super();
    const { store, onStoreError = "reject", timeoutMs = 1000 } = options;
    checkSafeInteger(CREATE, "maxCount", maxCount, 0);
    checkFinite(CREATE, "windowSizeInMs", windowSizeInMs, 1);
    checkNumber(CREATE, "timeoutMs", timeoutMs, 1);
    if (!POLICIES.includes(onStoreError)) {
      throw new RangeError(`Cannot ${CREATE}: onStoreError is not ${POLICIES.join(" or ")}`);
    }
    if (store !== undefined && typeof store?.countsFor !== "function") {
      throw new TypeError(
        `Cannot ${CREATE}: the store is not from memoryStore() or redisStore(client)`,
      );
    }
    const limit = { maxCount, windowMs: windowSizeInMs };
    const unguarded = store ? store.countsFor(limit, timeoutMs) : privateCounts(limit);
    const counts = new GuardedCounts(unguarded, limit, onStoreError, timeoutMs);
    this[state] = { limit, counts, queues: new Map() };
  }

  /** The number of permits that each key may take in one window. */
  get maxCount(): number {
    return this[state].limit.maxCount;
  }

  /** How long a permit counts against its key, in milliseconds. */
  get windowSizeInMs(): number {
    return this[state].limit.windowMs;
  }

  /**
   * Takes `count` permits for the key if all of them are available now, and otherwise takes none.
   * Check the result's `allowed`. The result itself is an object, so `if (await
   * limiter.tryAcquire(key))` is always true.
   *
   * @throws Rejects with a RangeError if `count` is negative or not an integer. If the store fails,
   *   it rejects with a `RateLimitStoreError`, unless `onStoreError` says otherwise.
   */
  async tryAcquire(key: string, count = 1): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("acquire", key);
    checkCount("acquire", "count", count);
    return decide(this[state], { key, count, commits: true });
  }

  /**
   * Takes permits like `tryAcquire`, and adds a `refund` function to the result. Use it to count
   * only failed attempts: reserve before each attempt, and refund if the attempt succeeds. Attempts
   * that run at the same time then cannot exceed the limit.
   *
   * @throws The same errors as `tryAcquire`.
   * @example
   * ```ts
   * import { KeyedRateLimiter } from "@isobase/rate-limit";
   *
   * const logins = new KeyedRateLimiter(3, 60_000);
   * const attempt = await logins.reserve("ada");
   * await attempt.refund();
   * (await logins.peek("ada")).remaining; // => 3
   * ```
   */
  async reserve(key: string, count = 1): Promise<Reservation> {
    checkNotDisposed(this);
    checkKey("reserve", key);
    checkCount("reserve", "count", count);
    const limiter = this[state];
    let refundGrant: Refund | undefined;
    const onGrant = (refund: Refund): void => void (refundGrant = refund);
    const result = await decide(limiter, { key, count, commits: true, onGrant });
    return Object.assign(result, { refund: refunder(limiter, key, refundGrant) });
  }

  /**
   * Reports whether one permit is available for the key, and how many remain, without taking any.
   *
   * @throws Rejects with a `RateLimitStoreError` if the store fails, unless `onStoreError` says
   *   otherwise.
   */
  async peek(key: string): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("peek", key);
    return decide(this[state], { key, count: 1, commits: false });
  }

  /**
   * Waits until `options.count` permits (1 by default) are available for the key, and takes them.
   * Callers that use this limiter object are served in the order in which they called.
   *
   * @throws Rejects with the signal's `reason` if `options.signal` is aborted first, and with a
   *   RangeError if the count is invalid or above `maxCount`. If the store fails and `onStoreError`
   *   is `"reject"` or `"deny"`, it rejects with a `RateLimitStoreError`.
   */
  async acquire(key: string, options: AcquireOptions = {}): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("acquire", key);
    const { limit, counts, queues } = this[state];
    const { count, signal } = readAcquireOptions(options, limit.maxCount);
    throwIfAborted(signal);
    const queue =
      queues.get(key) ?? new KeyQueue(key, counts, limit, () => forgetIfEmpty(queues, key));
    queues.set(key, queue);
    return queue.join(count, signal);
  }

  /**
   * Clears the key's count, so that all of its permits are available again.
   *
   * @throws Rejects with a `RateLimitStoreError` if the store fails, whatever `onStoreError` is.
   */
  async reset(key: string): Promise<void> {
    checkNotDisposed(this);
    checkKey("reset", key);
    await this[state].counts.reset(key);
    this[state].queues.get(key)?.serve();
  }

  /**
   * Rejects every pending `acquire`, and makes later calls reject. It does not close a Redis
   * client.
   */
  override dispose(): void {
    super.dispose();
    const { counts, queues } = this[state];
    for (const queue of queues.values()) queue.rejectAll(new Error("Already disposed"));
    queues.clear();
    counts.release();
  }
}
