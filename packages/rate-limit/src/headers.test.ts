import { expect, test } from "vitest";
import { KeyedRateLimiter, memoryStore, rateLimitHeaders } from "./index";

test("a refusal has Retry-After in whole seconds, rounded up", () => {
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
])("%j has no Retry-After", (result) => {
  expect(rateLimitHeaders(result)).toEqual({ "RateLimit-Remaining": "2" });
});

test("RateLimit-Reset is one window, or after the last permit the time until the next is free", async () => {
  let now = 0;
  const limiter = new KeyedRateLimiter(2, 60_000, { store: memoryStore({ now: () => now }) });
  const first = await limiter.tryAcquire("a");
  now = 20_500;
  const last = await limiter.tryAcquire("a");
  const resets = [first, last, { ...last }].map(
    (each) => rateLimitHeaders(each, limiter)["RateLimit-Reset"],
  );
  expect(resets).toEqual(["60", "40", "60"]);
  expect(last).toStrictEqual({ allowed: true, remaining: 0, retryAfterMs: 0 });
});
