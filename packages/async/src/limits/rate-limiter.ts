import { checkCount, checkNumber, throwIfAborted } from "@isobase/core/internal";
import { type AcquireOptions, readAcquireOptions } from "./acquire-options";
import { type ClockOptions, steadyClock } from "../timers/clock";
import { checkNotDisposed, Resource } from "../resource";
import { type Limit, SlidingWindow } from "./sliding-window";
import { WaitQueue } from "./wait-queue";

const CREATE = "create a rate limiter";

const state = Symbol("state");

/** The options of {@link RateLimiter}. */
export interface RateLimiterOptions extends ClockOptions {
  /**
   * How many callers can be queued in `acquire`. A further call that would have to wait rejects at
   * once with a RangeError. The default is `Infinity`, which means no limit.
   */
  maxQueued?: number | undefined;
}

interface LimiterState {
  readonly limit: Limit;
  readonly maxQueued: number;
  readonly clock: () => number;
  readonly grants: SlidingWindow;
  readonly queue: WaitQueue<void>;
}

/**
 * Grants permits to queued callers, in order, for as long as they fit. Returns the current time.
 */
function serveWaiters({ limit, clock, grants, queue }: LimiterState): number {
  const now = clock();
  while (queue.first && queue.first.count <= grants.room(limit, now)) {
    grants.grant(limit, now, queue.first.count);
    queue.first.resolve();
  }
  return now;
}

/** Serves the queue, and sets a timer for the moment at which the next queued caller will fit. */
function serveAndScheduleNext(limiter: LimiterState): void {
  const { limit, grants, queue } = limiter;
  const now = serveWaiters(limiter);
  if (queue.first) queue.wakeIn(grants.msUntilRoom(limit, now, queue.first.count));
}

/**
 * Returns the permits that a new call may take. While callers are queued, free permits are theirs.
 */
function permitsForNewCalls({ limit, grants, queue }: LimiterState, now: number): number {
  return queue.first ? 0 : grants.room(limit, now);
}

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- `queued` is declared outside
   the class, so that TypeScript lets a subclass declare its own as either a property or an accessor. */
export interface RateLimiter {
  /** The number of callers that are waiting in `acquire`. */
  readonly queued: number;
}

/**
 * Allows at most `maxCount` permits in any period of `windowSizeInMs`, within one process. A permit
 * stands for whatever you limit, such as one request. The window slides, and the count is exact.
 * Callers that are queued in `acquire` are served before any new call. Each call is amortised O(1),
 * except while callers with a `count` above 1 are queued.
 *
 * @example
 * ```ts
 * import { RateLimiter } from "@isobase/async";
 *
 * const limiter = new RateLimiter(5, 60_000);
 * await limiter.acquire({ count: 3 });
 * limiter.filter(["a", "b", "c"]); // => ["a", "b"]
 * limiter.tryAcquire(); // => false
 * ```
 */
export class RateLimiter extends Resource {
  private readonly [state]: LimiterState;

  /**
   * Creates a limiter with all of its permits available.
   *
   * @param maxCount The number of permits in one window: an integer from 0, or Infinity.
   * @param windowSizeInMs How long a permit counts against the limit, in milliseconds.
   * @throws TypeError if either of these, or `options.maxQueued`, is not a number.
   * @throws RangeError if such a number is negative or NaN, or a count is a fraction.
   */
  constructor(maxCount: number, windowSizeInMs: number, options: RateLimiterOptions = {}) {
    super();
    checkCount(CREATE, "maxCount", maxCount);
    checkNumber(CREATE, "windowSizeInMs", windowSizeInMs, 0);
    const { maxQueued = Infinity } = options;
    checkCount(CREATE, "maxQueued", maxQueued);
    const limit = { maxCount, windowMs: windowSizeInMs };
    this[state] = {
      limit,
      maxQueued,
      clock: steadyClock(options.now),
      grants: new SlidingWindow(),
      queue: new WaitQueue(limit, () => serveAndScheduleNext(this[state])),
    };
  }

  /** The number of permits that can be taken now. It is 0 while callers are queued in `acquire`. */
  get remaining(): number {
    return permitsForNewCalls(this[state], serveWaiters(this[state]));
  }

  /**
   * Milliseconds until one permit is available, or 0 if one is available now. If callers are queued
   * in `acquire`, this is the wait for the first of them. To wait for a permit, use `acquire`: a
   * timer of this length can fire slightly too early.
   */
  get retryAfterMs(): number {
    const { limit, grants, queue } = this[state];
    const now = serveWaiters(this[state]);
    return grants.msUntilRoom(limit, now, queue.first?.count ?? 1);
  }

  /**
   * Takes `count` permits and returns true if all of them are available now. Otherwise it takes
   * none and returns false.
   *
   * @throws RangeError if `count` is negative or not an integer, and TypeError if it is not a
   *   number.
   * @throws Error if the limiter has been disposed.
   */
  tryAcquire(count = 1): boolean {
    checkNotDisposed(this);
    checkCount("acquire", "count", count);
    const limiter = this[state];
    const now = serveWaiters(limiter);
    if (count > permitsForNewCalls(limiter, now)) return false;
    limiter.grants.grant(limiter.limit, now, count);
    return true;
  }

  /**
   * Returns as many of the first items as there are permits available, and takes one permit for
   * each.
   *
   * @throws TypeError if `items` is not an array, and Error if the limiter has been disposed.
   */
  filter<T>(items: readonly T[]): T[] {
    checkNotDisposed(this);
    if (!Array.isArray(items)) throw new TypeError("Cannot filter items: expected an array");
    const limiter = this[state];
    const now = serveWaiters(limiter);
    const allowed = (items as readonly T[]).slice(0, permitsForNewCalls(limiter, now));
    limiter.grants.grant(limiter.limit, now, allowed.length);
    return allowed;
  }

  /**
   * Waits until `options.count` permits are available (1 by default), and takes them. Callers are
   * served in the order in which they called.
   *
   * @throws Rejects with the signal's `reason` if `options.signal` is aborted first, with a
   *   RangeError if the count is invalid or above `maxCount` or if `maxQueued` callers are already
   *   queued, and with an Error if the limiter is disposed.
   */
  acquire(options: AcquireOptions = {}): Promise<void> {
    try {
      const { limit, maxQueued, queue } = this[state];
      const { count, signal } = readAcquireOptions(options, limit.maxCount);
      throwIfAborted(signal);
      if (this.tryAcquire(count)) return Promise.resolve();
      if (queue.size < maxQueued) return queue.join(count, signal);
      throw new RangeError(`Cannot acquire: the queue is full (maxQueued is ${maxQueued})`);
    } catch (error) {
      // This method is not `async`, because that would delay a queued caller's promise by a few
      // microtasks. The promise of a later caller could then resolve first.
      return Promise.reject(error);
    }
  }

  /** Rejects every pending `acquire` with an Error. No permits can be taken afterwards. */
  override dispose(): void {
    super.dispose();
    this[state].queue.rejectAll(new Error("Already disposed"));
  }
}

Object.defineProperty(RateLimiter.prototype, "queued", {
  configurable: true,
  get(this: RateLimiter) {
    return this[state].queue.size;
  },
  // A subclass that assigns its own `queued` gets an ordinary property.
  set(this: RateLimiter, value: unknown) {
    Object.defineProperty(this, "queued", {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  },
});
