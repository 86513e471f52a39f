import { msUntilRoomAfter } from "./last-grant";
import type { RateLimitResult } from "./store";

function wholeSeconds(ms: number): string {
  return String(Math.ceil(ms / 1000));
}

/**
 * The HTTP headers that tell a client of a result, as in draft 06 of the IETF's RateLimit fields:
 * `RateLimit-Remaining`; if it is a refusal, `Retry-After` and `RateLimit-Reset`, in seconds, rounded
 * up; and given the limiter, always `RateLimit-Limit`, `RateLimit-Policy` and `RateLimit-Reset`.
 *
 * @example
 * ```ts
 * import { rateLimitHeaders } from "@isobase/rate-limit";
 *
 * rateLimitHeaders({ allowed: false, remaining: 0, retryAfterMs: 1200 })["Retry-After"]; // => "2"
 * ```
 */
export function rateLimitHeaders(
  result: RateLimitResult,
  limiter?: { readonly maxCount: number; readonly windowSizeInMs: number },
): Record<string, string> {
  const headers: Record<string, string> = { "RateLimit-Remaining": String(result.remaining) };
  if (limiter) {
    headers["RateLimit-Limit"] = String(limiter.maxCount);
    headers["RateLimit-Policy"] = `${limiter.maxCount};w=${wholeSeconds(limiter.windowSizeInMs)}`;
    // While there is room, this is when all of it is back. With none left, it is when some is.
    headers["RateLimit-Reset"] = wholeSeconds(msUntilRoomAfter(result) ?? limiter.windowSizeInMs);
  }
  if (!result.allowed && Number.isFinite(result.retryAfterMs)) {
    headers["Retry-After"] = wholeSeconds(result.retryAfterMs);
    headers["RateLimit-Reset"] = headers["Retry-After"];
  }
  return headers;
}
