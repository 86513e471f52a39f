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
import { privateCounts } from "./memory-store";
import type { RateLimitResult, RateLimitStore, Request, TakeBack } from "./store";

/** The options of a {@link KeyedRateLimiter}. */
export interface KeyedRateLimiterOptions {
  /** Where counts are kept. A `memoryStore()` of its own by default. */
  store?: RateLimitStore | undefined;
  /**
   * What a call does when the store fails: `"reject"`, the default; `"allow"`; `"deny"`; or `"local"`,
   * which counts in this process meanwhile. With the last three, the result has a `storeError`.
   */
  onStoreError?: StoreErrorPolicy | undefined;
  /**
   * How long a call waits for the store before that counts as a failure. 1,000 by default. Time in which
   * this process was too busy to hear an answer is given again.
   */
  timeoutMs?: number | undefined;
}

/** What `reserve` has decided. */
export interface Reservation extends RateLimitResult {
  /** Takes back this very grant, once. After its window, or for a refusal, it does nothing. */
  refund: () => Promise<void>;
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
  if (lines.get(key)?.isEmpty) lines.delete(key);
}

function decide(
  { counts, lines, limit }: LimiterState,
  request: Request,
): RateLimitResult | Promise<RateLimitResult> {
  const line = lines.get(request.key);
  const couldOvertake = line && request.count > 0 && request.count <= limit.maxCount;
  return (couldOvertake ? line : counts).decide(request);
}

function refunder(
  { counts, lines }: LimiterState,
  key: string,
  granted: TakeBack | undefined,
): () => Promise<void> {
  let refunded: Promise<void> | undefined;
  const refund = async (): Promise<void> => {
    if (!granted) return;
    await counts.takeBack(granted);
    lines.get(key)?.serve();
  };
  return () => (refunded ??= refund());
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

  /**
   * Counts all of `count` for the key if it fits, and none of it otherwise. Test the result's `allowed`:
   * the result is an object, so `if (await limiter.tryAcquire(key))` lets everyone through.
   */
  async tryAcquire(key: string, count = 1): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("acquire", key);
    checkCount("acquire", "count", count);
    return decide(this[state], { key, count, commits: true });
  }

  /**
   * Like `tryAcquire`, with a way to take the grant back. So attempts made at once all count while they
   * are checked, and only those that fail go on counting.
   *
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
    let granted: TakeBack | undefined;
    const onGrant = (takeBack: TakeBack): void => void (granted = takeBack);
    const result = await decide(limiter, { key, count, commits: true, onGrant });
    return Object.assign(result, { refund: refunder(limiter, key, granted) });
  }

  /** Whether one more would be allowed, and how many would. It counts nothing. */
  async peek(key: string): Promise<RateLimitResult> {
    checkNotDisposed(this);
    checkKey("peek", key);
    return decide(this[state], { key, count: 1, commits: false });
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
    return line.join(count, signal);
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
    super.dispose();
    const { counts, lines } = this[state];
    for (const line of lines.values()) line.rejectAll(new Error("Already disposed"));
    lines.clear();
    counts.release();
  }
}
