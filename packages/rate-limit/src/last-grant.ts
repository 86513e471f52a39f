// When a call takes a key's last permit, the `RateLimit-Reset` header needs to know when the next
// permit will be available. The result carries that time in a property that is not enumerable,
// because programs compare results with `{ allowed, remaining, retryAfterMs }`.

import type { RateLimitResult } from "./store";

/** A global symbol, so that one copy of this package can read the results of another copy. */
const untilRoom = Symbol.for("isobase.rateLimit.untilRoom.1");

/** Creates the result of a call that took the last permit. The next is free after `msUntilRoom`. */
export function lastGrant(msUntilRoom: number): RateLimitResult {
  const result = { allowed: true, remaining: 0, retryAfterMs: 0 };
  return Object.defineProperty(result, untilRoom, { value: msUntilRoom });
}

/**
 * Returns the time that was passed to `lastGrant`, or `undefined` for a copy or any other result.
 */
export function msUntilRoomAfter(result: RateLimitResult): number | undefined {
  return (result as { [untilRoom]?: number })[untilRoom];
}
