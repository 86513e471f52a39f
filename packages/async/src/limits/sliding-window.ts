/** A rate limit: at most `maxCount` permits in any period of `windowMs` milliseconds. */
export interface Limit {
  readonly maxCount: number;
  readonly windowMs: number;
}

/** Each grant takes two array elements: the time at which it expires, and its number of permits. */
const GRANT_LENGTH = 2;

/**
 * A log of the grants that still count against a limit, oldest first. A grant is a number of
 * permits that one call has taken.
 *
 * The limit and the time are passed to each method and not stored, because a keyed limiter may hold
 * a million of these objects. `now` must never be less than in an earlier call.
 */
export class SlidingWindow {
  /**
   * A flat array of numbers. With an object for each grant, garbage collection took a third of the
   * time of a decision.
   */
  private grants: number[] = [];
  /** The index of the oldest grant that has not expired. Earlier grants are removed in batches. */
  private start = 0;
  /** The total number of permits in the grants from `start` on. */
  private used = 0;

  /** Drops expired grants, and returns the number of permits that are available. Amortised O(1). */
  room({ maxCount }: Limit, now: number): number {
    const { grants } = this;
    for (; this.start < grants.length && grants[this.start] <= now; this.start += GRANT_LENGTH) {
      this.used -= grants[this.start + 1];
    }
    if (this.start * 2 > grants.length) {
      this.grants = grants.slice(this.start);
      this.start = 0;
    }
    return maxCount - this.used;
  }

  /** Records that `count` permits were taken at `now`. The caller has checked that they fit. */
  grant({ windowMs }: Limit, now: number, count: number): void {
    if (count === 0) return;
    // `push` on an empty array allocates space for many elements, and most keys get only one grant.
    if (this.grants.length === 0) this.grants = [now + windowMs, count];
    else this.grants.push(now + windowMs, count);
    this.used += count;
  }

  /**
   * Removes the grant of `count` permits that was made at `grantedAt`, if it is still in the log.
   */
  takeBack({ windowMs }: Limit, grantedAt: number, count: number): void {
    const { grants } = this;
    for (let at = grants.length - GRANT_LENGTH; at >= this.start; at -= GRANT_LENGTH) {
      if (grants[at] !== grantedAt + windowMs || grants[at + 1] !== count) continue;
      grants.splice(at, GRANT_LENGTH);
      this.used -= count;
      return;
    }
  }

  /**
   * Returns the milliseconds until `count` permits are available: 0 if they are available now, and
   * Infinity if they never will be. It reads at most `count` grants.
   */
  msUntilRoom(limit: Limit, now: number, count: number): number {
    let missing = count - this.room(limit, now);
    if (missing <= 0) return 0;
    const { grants } = this;
    for (let at = this.start; at < grants.length; at += GRANT_LENGTH) {
      missing -= grants[at + 1];
      // Floating-point rounding can make the difference slightly larger than the window.
      if (missing <= 0) return Math.min(grants[at] - now, limit.windowMs);
    }
    return Infinity;
  }
}
