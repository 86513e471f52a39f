import { abortable, type AbortOptions, performanceNow } from "@isobase/core";
import { checkCount, checkNumber } from "./checks";
import { KeyedQueue } from "./keyed-queue";
import { startTimeout } from "./long-timeout";
import { checkNotDisposed, Resource } from "./resource";

export interface ClockOptions {
  /** A clock in milliseconds that never runs backwards. `performanceNow` by default. */
  now?: (() => number) | undefined;
}

interface Grant {
  expiresAt: number;
  count: number;
  next: Grant | undefined;
}

const CREATE = "create a rate limiter";

/**
 * Allows at most `maxCount` things in any `windowSizeInMs`, exactly, within one process. Each call is
 * amortised O(1). Callers waiting in `acquire` are served before anyone else.
 */
export class RateLimiter extends Resource {
  readonly #maxCount: number;
  readonly #windowMs: number;
  readonly #now: () => number;
  /** From each waiter's `resolve` to its `reject`. */
  readonly #waiters = new KeyedQueue<() => void, (reason: unknown) => void>();
  #oldestGrant: Grant | undefined;
  #newestGrant: Grant | undefined;
  #used = 0;
  #cancelTimer: (() => void) | undefined;

  constructor(
    maxCount: number,
    windowSizeInMs: number,
    { now = performanceNow }: ClockOptions = {},
  ) {
    super();
    checkCount(CREATE, "maxCount", maxCount);
    checkNumber(CREATE, "windowSizeInMs", windowSizeInMs, 0);
    this.#maxCount = maxCount;
    this.#windowMs = windowSizeInMs;
    this.#now = now;
  }

  /** How many would be allowed now. */
  get remaining(): number {
    this.#advance();
    return this.#maxCount - this.#used;
  }

  /** How long until the window has room: 0 if it has now. */
  get retryAfterMs(): number {
    return this.remaining > 0 ? 0 : this.#msUntilRoom();
  }

  /** Counts all of `count` and returns true, or counts none and returns false. */
  tryAcquire(count = 1): boolean {
    checkNotDisposed(this);
    checkCount("acquire", "count", count);
    if (count > this.remaining) return false;
    this.#grant(count);
    return true;
  }

  /** The leading items that fit. Only those are counted. */
  filter<T>(items: readonly T[]): T[] {
    checkNotDisposed(this);
    if (!Array.isArray(items)) throw new TypeError("Cannot filter items: expected an array");
    const allowed = (items as readonly T[]).slice(0, this.remaining);
    this.#grant(allowed.length);
    return allowed;
  }

  /** Waits for room, first come, first served, and counts one. */
  acquire({ signal }: AbortOptions = {}): Promise<void> {
    return abortable(signal, (resolve, reject) => {
      if (this.#maxCount === 0) throw new RangeError("Cannot acquire: maxCount is 0");
      if (this.tryAcquire()) resolve();
      else this.#waiters.push(resolve, reject);
      this.#updateTimer();
      return () => {
        this.#waiters.delete(resolve);
        this.#updateTimer();
      };
    });
  }

  /** Rejects every waiting `acquire`. */
  override dispose(): void {
    super.dispose();
    while (this.#waiters.oldest) this.#waiters.oldest.value(new Error("Already disposed"));
  }

  #msUntilRoom(): number {
    return Math.max((this.#oldestGrant?.expiresAt ?? Infinity) - this.#now(), 0);
  }

  #grant(count: number): void {
    if (count === 0) return;
    const grant = { expiresAt: this.#now() + this.#windowMs, count, next: undefined };
    if (this.#oldestGrant) this.#newestGrant!.next = grant;
    else this.#oldestGrant = grant;
    this.#newestGrant = grant;
    this.#used += count;
  }

  /** Lets old grants go, and gives the room to waiters. */
  #advance(): void {
    const now = this.#now();
    for (
      ;
      this.#oldestGrant && this.#oldestGrant.expiresAt <= now;
      this.#oldestGrant = this.#oldestGrant.next
    ) {
      this.#used -= this.#oldestGrant.count;
    }
    while (this.#waiters.oldest && this.#used < this.#maxCount) {
      this.#grant(1);
      this.#waiters.oldest.key();
    }
  }

  /** A timer runs exactly while someone waits. */
  #updateTimer(): void {
    if (this.#waiters.size === 0) {
      this.#cancelTimer?.();
      this.#cancelTimer = undefined;
      return;
    }
    this.#cancelTimer ??= startTimeout(() => {
      this.#advance();
      this.#cancelTimer = undefined;
      this.#updateTimer();
    }, Math.ceil(this.#msUntilRoom()));
  }
}
