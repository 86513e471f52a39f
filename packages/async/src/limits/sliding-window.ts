/** What a limit is made of: at most `maxCount` things in any `windowMs`. */
export interface Limit {
  readonly maxCount: number;
  readonly windowMs: number;
}

/** A grant is two numbers side by side: when it expires, and its count. */
const GRANT_LENGTH = 2;

/**
 * The grants that still count against a limit, oldest first. It holds no clock and no limit, so that
 * one for each of a million keys stays small. The times that it is given must never fall.
 */
export class SlidingWindow {
  /** Not an object for each, which the collector would copy twice: that is a third of a decision's time. */
  private grants: number[] = [];
  /** Those before this index have expired, and are dropped in batches. */
  private start = 0;
  private used = 0;

  /** Lets expired grants go, in amortised O(1), and returns how many more things fit. */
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

  grant({ windowMs }: Limit, now: number, count: number): void {
    if (count === 0) return;
    // Pushing onto an empty array sets room aside for many more, and most keys are seen once.
    if (this.grants.length === 0) this.grants = [now + windowMs, count];
    else this.grants.push(now + windowMs, count);
    this.used += count;
  }

  /** Undoes the grant of `count` that was made at that time, if it is still here. */
  takeBack({ windowMs }: Limit, grantedAt: number, count: number): void {
    const { grants } = this;
    for (let at = grants.length - GRANT_LENGTH; at >= this.start; at -= GRANT_LENGTH) {
      if (grants[at] !== grantedAt + windowMs || grants[at + 1] !== count) continue;
      grants.splice(at, GRANT_LENGTH);
      this.used -= count;
      return;
    }
  }

  /** 0 if `count` fits now, and Infinity if it never will. It looks at up to `count` grants. */
  msUntilRoom(limit: Limit, now: number, count: number): number {
    let lacking = count - this.room(limit, now);
    if (lacking <= 0) return 0;
    const { grants } = this;
    for (let at = this.start; at < grants.length; at += GRANT_LENGTH) {
      lacking -= grants[at + 1];
      // Rounding may put the difference a hair above the window.
      if (lacking <= 0) return Math.min(grants[at] - now, limit.windowMs);
    }
    return Infinity;
  }
}
