import { expect, test } from "vitest";
import { KeyedRateLimiter, rateLimitHeaders } from "./index";

test("a refusal says when to come back, in whole seconds that are never too few", () => {
  const limiter = new KeyedRateLimiter(100, 60_000);
  expect(rateLimitHeaders({ allowed: false, remaining: 2, retryAfterMs: 0.5 }, limiter)).toEqual({
    "RateLimit-Limit": "100",
    "RateLimit-Policy": "100;w=60",
    "RateLimit-Remaining": "2",
    "RateLimit-Reset": "1",
    "Retry-After": "1",
  });
});

test.each([
  { allowed: true, remaining: 2, retryAfterMs: 0 },
  { allowed: false, remaining: 2, retryAfterMs: Infinity },
])("%j has no time to come back at", (result) => {
  expect(rateLimitHeaders(result)).toEqual({ "RateLimit-Remaining": "2" });
});
