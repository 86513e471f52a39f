import type { RateLimitResult } from "./store";

function wholeSeconds(ms: number): string {
  return String(Math.ceil(ms / 1000));
}

/**
 * The HTTP headers that tell a client of a result: `RateLimit-Remaining`; if it is a refusal,
 * `Retry-After` and `RateLimit-Reset`, in seconds, rounded up; and given the limiter,
 * `RateLimit-Limit` and `RateLimit-Policy`.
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
  }
  if (!result.allowed && Number.isFinite(result.retryAfterMs)) {
    headers["Retry-After"] = wholeSeconds(result.retryAfterMs);
    headers["RateLimit-Reset"] = headers["Retry-After"];
  }
  return headers;
}
