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
   * How many keys a limit may have counts for at once: 1,048,576 by default. Past it, a new key is a
   * store error until others have expired. No key is ever dropped early, which would reset its limit.
   */
  maxKeys?: number | undefined;
}

const DEFAULT_MAX_KEYS = 2 ** 20;

/** A key lives for one window from its last grant, after which it has nothing left to count. */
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
    const known = this.windows.get(key);
    const room = known ? known.room(limit, now) : limit.maxCount;
    if (count > room) {
      return {
        allowed: false,
        remaining: room,
        retryAfterMs: known?.msUntilRoom(limit, now, count) ?? Infinity,
      };
    }
    if (!commits || count === 0) return { allowed: true, remaining: room, retryAfterMs: 0 };

    if (known) this.lifetimes.renew(known.lifetime, now);
    const grants = known ?? this.add(ownCopy(key), now);
    grants.grant(limit, now, count);
    onGrant?.(() => this.takeBack(grants, now, count));
    if (count === room) return lastGrant(grants.msUntilRoom(limit, now, 1));
    return { allowed: true, remaining: room - count, retryAfterMs: 0 };
  }

  reset(key: string): void {
    const known = this.windows.get(key);
    if (known) this.lifetimes.cancel(known.lifetime);
    this.windows.delete(key);
  }

  clear(): void {
    this.windows.clear();
    this.lifetimes.clear();
  }

  /** A key with nothing left to count gives up its place among `maxKeys`. */
  private takeBack(grants: KeyWindow, grantedAt: number, count: number): void {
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

/** Counts in this process that one limiter has to itself, and that end with it. */
export function privateCounts(limit: Limit): Counts {
  const counts = new MemoryCounts(limit, DEFAULT_MAX_KEYS, steadyClock());
  return Object.assign(counts, { release: () => counts.clear() });
}

/**
 * Keeps counts in this process until they expire, also when the limiters on it are disposed. One timer,
 * which lets the process exit, frees all idle keys.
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
