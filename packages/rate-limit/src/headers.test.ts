import { expect, test } from "vitest";
import { KeyedRateLimiter, memoryStore, rateLimitHeaders } from "./index";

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

test("a grant has RateLimit-Reset too, which for the last of the room is when there is more", async () => {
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
