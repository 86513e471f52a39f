export interface Grant {
  readonly expiresAt: number;
  /** 0 once it has expired, or been taken back. */
  count: number;
  previous: Grant | undefined;
  next: Grant | undefined;
}

/** What a limit is made of: at most `maxCount` things in any `windowMs`. */
export interface Limit {
  readonly maxCount: number;
  readonly windowMs: number;
}

/**
 * The grants that still count against a limit, oldest first. It holds no clock and no limit, so that
 * one for each of a million keys stays small. The times that it is given must never fall.
 */
export class SlidingWindow {
  private oldest: Grant | undefined;
  private newest: Grant | undefined;
  private used = 0;

  /** Lets expired grants go, in amortised O(1), and returns how many more things fit. */
  room({ maxCount }: Limit, now: number): number {
    while (this.oldest && this.oldest.expiresAt <= now) this.takeBack(this.oldest);
    return maxCount - this.used;
  }

  grant({ windowMs }: Limit, now: number, count: number): Grant {
    const grant = { expiresAt: now + windowMs, count, previous: this.newest, next: undefined };
    if (count === 0) return grant;
    if (this.newest) this.newest.next = grant;
    else this.oldest = grant;
    this.newest = grant;
    this.used += count;
    return grant;
  }

  /** Makes one of its grants count no longer, in O(1). */
  takeBack(grant: Grant): void {
    const { count, previous, next } = grant;
    if (count === 0) return;
    if (previous) previous.next = next;
    else this.oldest = next;
    if (next) next.previous = previous;
    else this.newest = previous;
    this.used -= count;
    grant.count = 0;
    // Whoever keeps the grant must not keep all that came after it.
    grant.previous = undefined;
    grant.next = undefined;
  }

  /** 0 if `count` fits now, and Infinity if it never will. It looks at up to `count` grants. */
  msUntilRoom(limit: Limit, now: number, count: number): number {
    let lacking = count - this.room(limit, now);
    if (lacking <= 0) return 0;
    for (let grant = this.oldest; grant; grant = grant.next) {
      lacking -= grant.count;
      // Rounding may put the difference a hair above the window.
      if (lacking <= 0) return Math.min(grant.expiresAt - now, limit.windowMs);
    }
    return Infinity;
  }
}
