import type { ClockOptions } from "@isobase/async";
import {
  type Lifetime,
  Lifetimes,
  type Limit,
  ownCopy,
  SlidingWindow,
  steadyClock,
} from "@isobase/async/internal";
import { checkCount } from "@isobase/core/internal";
import { lastGrant } from "./last-grant";
import type { Counts, RateLimitResult, RateLimitStore, Request } from "./store";

/** The options of {@link memoryStore}. */
export interface MemoryStoreOptions extends ClockOptions {
  /**
   * The maximum number of keys with counts, for each limit. The default is 1,048,576. When the
   * store is full, a call with a new key is a store error until other keys have expired. Keys are
   * never evicted early, because that would reset their limit.
   */
  maxKeys?: number | undefined;
}

const DEFAULT_MAX_KEYS = 2 ** 20;

/**
 * One key's grants. The key expires one window after its last grant, when nothing counts any more.
 */
class KeyWindow extends SlidingWindow {
  constructor(readonly lifetime: Lifetime<string>) {
    super();
  }
}

class MemoryCounts implements Counts {
  private readonly windows = new Map<string, KeyWindow>();
  private readonly lifetimes: Lifetimes<string>;

  constructor(
    private readonly limit: Limit,
    private readonly maxKeys: number,
    clock: () => number,
  ) {
    this.lifetimes = new Lifetimes(limit.windowMs, clock, (key) => this.windows.delete(key));
  }

  decide({ key, count, commits, onGrant }: Request): RateLimitResult {
    const { limit } = this;
    const now = this.lifetimes.sweep();
    const existing = this.windows.get(key);
    const available = existing ? existing.room(limit, now) : limit.maxCount;
    if (count > available) {
      return {
        allowed: false,
        remaining: available,
        retryAfterMs: existing?.msUntilRoom(limit, now, count) ?? Infinity,
      };
    }
    if (!commits || count === 0) return { allowed: true, remaining: available, retryAfterMs: 0 };

    if (existing) this.lifetimes.renew(existing.lifetime, now);
    const grants = existing ?? this.add(ownCopy(key), now);
    grants.grant(limit, now, count);
    onGrant?.(() => this.refund(grants, now, count));
    if (count === available) return lastGrant(grants.msUntilRoom(limit, now, 1));
    return { allowed: true, remaining: available - count, retryAfterMs: 0 };
  }

  reset(key: string): void {
    const existing = this.windows.get(key);
    if (existing) this.lifetimes.cancel(existing.lifetime);
    this.windows.delete(key);
  }

  clear(): void {
    this.windows.clear();
    this.lifetimes.clear();
  }

  /**
   * Removes a grant. If that leaves the key with no grants, the key stops counting towards
   * `maxKeys`.
   */
  private refund(grants: KeyWindow, grantedAt: number, count: number): void {
    const { key } = grants.lifetime.value;
    if (this.windows.get(key) !== grants) return;
    grants.takeBack(this.limit, grantedAt, count);
    if (grants.room(this.limit, this.lifetimes.sweep()) === this.limit.maxCount) this.reset(key);
  }

  private add(key: string, now: number): KeyWindow {
    if (this.windows.size >= this.maxKeys) {
      throw new RangeError(`it has counts for ${this.maxKeys} keys already (maxKeys)`);
    }
    const added = new KeyWindow(this.lifetimes.start(key, now));
    this.windows.set(key, added);
    return added;
  }
}

/**
 * Creates counts in memory for a single limiter. They are cleared when that limiter is disposed.
 */
export function privateCounts(limit: Limit): Counts {
  const counts = new MemoryCounts(limit, DEFAULT_MAX_KEYS, steadyClock());
  return Object.assign(counts, { release: () => counts.clear() });
}

/**
 * Creates a store that keeps counts in this process. Use it to set `maxKeys` or `now`, or to share
 * counts between limiters. Counts stay until they expire, even if their limiters are disposed. Idle
 * keys are freed by a timer that does not keep the process alive.
 *
 * @throws RangeError if `maxKeys` is less than 1 or not an integer, and TypeError if an option has
 *   the wrong type.
 * @example
 * ```ts
 * import { KeyedRateLimiter, memoryStore } from "@isobase/rate-limit";
 *
 * const store = memoryStore({ maxKeys: 10_000 });
 * const limiter = new KeyedRateLimiter(5, 60_000, { store });
 * (await limiter.tryAcquire("ada")).remaining; // => 4
 * ```
 */
export function memoryStore(options: MemoryStoreOptions = {}): RateLimitStore {
  const { maxKeys = DEFAULT_MAX_KEYS } = options;
  checkCount("create a memory store", "maxKeys", maxKeys, 1);
  const clock = steadyClock(options.now);
  const bySettings = new Map<string, MemoryCounts>();
  return {
    countsFor(limit) {
      const settings = `${limit.maxCount}/${limit.windowMs}`;
      const counts = bySettings.get(settings) ?? new MemoryCounts(limit, maxKeys, clock);
      bySettings.set(settings, counts);
      return counts;
    },
  };
}
