import { checkCount, checkNumber, throwIfAborted } from "@isobase/core/internal";
import { type AcquireOptions, readAcquireOptions } from "./acquire-options";
import { type ClockOptions, steadyClock } from "../timers/clock";
import { checkNotDisposed, Resource } from "../resource";
import { type Limit, SlidingWindow } from "./sliding-window";
import { WaitQueue } from "./wait-queue";

const CREATE = "create a rate limiter";

const state = Symbol("state");

interface LimiterState {
  readonly limit: Limit;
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

/**
 * Allows at most `maxCount` permits in any period of `windowSizeInMs`, within one process. A permit
 * stands for whatever you limit, such as one request. The window slides, and the count is exact.
 * Callers that are queued in `acquire` are served before any new call. Each call is amortised O(1).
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
   * @throws TypeError if either is not a number.
   * @throws RangeError if either is negative or NaN, or `maxCount` is a fraction.
   */
  constructor(maxCount: number, windowSizeInMs: number, options: ClockOptions = {}) {
    super();
    checkCount(CREATE, "maxCount", maxCount);
    checkNumber(CREATE, "windowSizeInMs", windowSizeInMs, 0);
    const limit = { maxCount, windowMs: windowSizeInMs };
    this[state] = {
      limit,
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
   *   RangeError if the count is invalid or above `maxCount`, and with an Error if the limiter is
   *   disposed.
   */
  acquire(options: AcquireOptions = {}): Promise<void> {
    try {
      const { count, signal } = readAcquireOptions(options, this[state].limit.maxCount);
      throwIfAborted(signal);
      return this.tryAcquire(count) ? Promise.resolve() : this[state].queue.join(count, signal);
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
