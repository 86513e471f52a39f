import type { ClockOptions } from "@isobase/async";
import {
  type Lifetime,
  Lifetimes,
  type Limit,
  SlidingWindow,
  steadyClock,
} from "@isobase/async/internal";
import { checkCount } from "@isobase/core/internal";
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
  /** How many limiters use these counts. */
  users = 0;
  private readonly windows = new Map<string, KeyWindow>();
  private readonly lifetimes: Lifetimes<string>;

  constructor(
    private readonly limit: Limit,
    private readonly maxKeys: number,
    clock: () => number,
  ) {
    this.lifetimes = new Lifetimes(limit.windowMs, clock, (key) => this.windows.delete(key));
  }

  decide({ key, count, commits }: Request): RateLimitResult {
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
    (known ?? this.add(key, now)).grant(limit, now, count);
    return { allowed: true, remaining: room - count, retryAfterMs: 0 };
  }

  reset(key: string): void {
    const known = this.windows.get(key);
    if (known) this.lifetimes.cancel(known.lifetime);
    this.windows.delete(key);
  }

  release(): void {
    if (--this.users > 0) return;
    this.windows.clear();
    this.lifetimes.clear();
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

/** Keeps counts in this process. One timer, which lets the process exit, frees all idle keys. */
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
      counts.users++;
      return counts;
    },
  };
}
