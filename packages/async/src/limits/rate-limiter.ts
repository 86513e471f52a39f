import { checkCount, checkNumber, throwIfAborted } from "@isobase/core/internal";
import { type AcquireOptions, readAcquireOptions } from "./acquire-options";
import { type ClockOptions, steadyClock } from "../timers/clock";
import { checkNotDisposed, Resource } from "../resource";
import { type Limit, SlidingWindow } from "./sliding-window";
import { WaitingLine } from "./waiting-line";

const CREATE = "create a rate limiter";

const state = Symbol("state");

interface LimiterState {
  readonly limit: Limit;
  readonly clock: () => number;
  readonly grants: SlidingWindow;
  readonly line: WaitingLine<void>;
}

/** Gives what room there is to those who wait, and returns the time that it went by. */
function serveWaiters({ limit, clock, grants, line }: LimiterState): number {
  const now = clock();
  while (line.first && line.first.count <= grants.room(limit, now)) {
    grants.grant(limit, now, line.first.count);
    line.first.resolve();
  }
  return now;
}

function serveAndSetAlarm(limiter: LimiterState): void {
  const { limit, grants, line } = limiter;
  const now = serveWaiters(limiter);
  if (line.first) line.wakeIn(grants.msUntilRoom(limit, now, line.first.count));
}

/** Room that a waiter is saving up for is not a newcomer's to take. */
function roomForNewcomers({ limit, grants, line }: LimiterState, now: number): number {
  return line.first ? 0 : grants.room(limit, now);
}

/**
 * Allows at most `maxCount` things in any `windowSizeInMs`, exactly, within one process. Each call is
 * amortised O(1). Callers waiting in `acquire` are served before anyone else.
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

  constructor(maxCount: number, windowSizeInMs: number, options: ClockOptions = {}) {
    super();
    checkCount(CREATE, "maxCount", maxCount);
    checkNumber(CREATE, "windowSizeInMs", windowSizeInMs, 0);
    const limit = { maxCount, windowMs: windowSizeInMs };
    this[state] = {
      limit,
      clock: steadyClock(options.now),
      grants: new SlidingWindow(),
      line: new WaitingLine(limit, () => serveAndSetAlarm(this[state])),
    };
  }

  /** How many would be allowed now. */
  get remaining(): number {
    return roomForNewcomers(this[state], serveWaiters(this[state]));
  }

  /** How long until the window has room for the first who waits, or for one: 0 if it has now. */
  get retryAfterMs(): number {
    const { limit, grants, line } = this[state];
    const now = serveWaiters(this[state]);
    return grants.msUntilRoom(limit, now, line.first?.count ?? 1);
  }

  /** Counts all of `count` and returns true, or counts none and returns false. */
  tryAcquire(count = 1): boolean {
    checkNotDisposed(this);
    checkCount("acquire", "count", count);
    const limiter = this[state];
    const now = serveWaiters(limiter);
    if (count > roomForNewcomers(limiter, now)) return false;
    limiter.grants.grant(limiter.limit, now, count);
    return true;
  }

  /** The leading items that fit. Only those are counted. */
  filter<T>(items: readonly T[]): T[] {
    checkNotDisposed(this);
    if (!Array.isArray(items)) throw new TypeError("Cannot filter items: expected an array");
    const limiter = this[state];
    const now = serveWaiters(limiter);
    const allowed = (items as readonly T[]).slice(0, roomForNewcomers(limiter, now));
    limiter.grants.grant(limiter.limit, now, allowed.length);
    return allowed;
  }

  /** Waits for room, first come, first served, and counts `options.count`, or one. */
  acquire(options: AcquireOptions = {}): Promise<void> {
    try {
      const { count, signal } = readAcquireOptions(options, this[state].limit.maxCount);
      throwIfAborted(signal);
      return this.tryAcquire(count) ? Promise.resolve() : this[state].line.join(count, signal);
    } catch (error) {
      // An async method would do this too, but let a newcomer's promise settle before a waiter's.
      return Promise.reject(error);
    }
  }

  /** Rejects every waiting `acquire`. */
  override dispose(): void {
    super.dispose();
    this[state].line.rejectAll(new Error("Already disposed"));
  }
}
