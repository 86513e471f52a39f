// A grant that takes the last of the room knows when there will be more, for `RateLimit-Reset`. That is
// not enumerable, because programs compare results with `{ allowed, remaining, retryAfterMs }`.

import type { RateLimitResult } from "./store";

/** Registered, so that one copy of this package can read another's results. */
const untilRoom = Symbol.for("isobase.rateLimit.untilRoom.1");

export function lastGrant(msUntilRoom: number): RateLimitResult {
  const result = { allowed: true, remaining: 0, retryAfterMs: 0 };
  return Object.defineProperty(result, untilRoom, { value: msUntilRoom });
}

/** `undefined` for any other result, and for a copy of one. */
export function msUntilRoomAfter(result: RateLimitResult): number | undefined {
  return (result as { [untilRoom]?: number })[untilRoom];
}
