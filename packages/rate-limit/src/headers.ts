import { msUntilRoomAfter } from "./last-grant";
import type { RateLimitResult } from "./store";

function wholeSeconds(ms: number): string {
  return String(Math.ceil(ms / 1000));
}

/**
 * Returns the HTTP response headers for a limiter's result, as defined in
 * draft-ietf-httpapi-ratelimit-headers-06. Times are in seconds, rounded up.
 *
 * `RateLimit-Remaining` is always included. A refusal adds `Retry-After` and `RateLimit-Reset`,
 * unless its `retryAfterMs` is Infinity.
 *
 * @param limiter If given, `RateLimit-Limit`, `RateLimit-Policy` and `RateLimit-Reset` are always
 *   included.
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
    // If this call took the last permit, report when the next one is free. Otherwise report one
    // window, after which all permits are free.
    headers["RateLimit-Reset"] = wholeSeconds(msUntilRoomAfter(result) ?? limiter.windowSizeInMs);
  }
  if (!result.allowed && Number.isFinite(result.retryAfterMs)) {
    headers["Retry-After"] = wholeSeconds(result.retryAfterMs);
    headers["RateLimit-Reset"] = headers["Retry-After"];
  }
  return headers;
}
