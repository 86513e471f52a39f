import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { KeyedRateLimiter } from "./index";

useFakeClock();

const storeThat = (decide) => ({ countsFor: () => ({ decide }) });

test.each([
  [Object.assign(new Error("closed"), { code: "EPIPE" }), "closed"],
  [Object.assign(new Error(""), { code: "ECONNREFUSED" }), "ECONNREFUSED"],
  [undefined, "undefined"],
])("when the store fails with %o, the message ends with %s", async (cause, reason) => {
  using limiter = new KeyedRateLimiter(1, 100, { store: storeThat(() => Promise.reject(cause)) });
  await expect(limiter.peek("a")).rejects.toMatchObject({
    message: `Cannot use the rate limit's store: ${reason}`,
    cause,
  });
});

test.each([
  ["allow", 2, 100, true, 0],
  ["allow", 3, 100, false, Infinity],
  ["deny", 2, 100, false, 100],
  ["deny", 2, 60_000, false, 1000],
  ["deny", 3, 100, false, Infinity],
])(
  "in an outage with policy %s, a count of %d (limit 2 in %d ms) has allowed %s and retryAfterMs %d",
  async (onStoreError, count, windowMs, allowed, retryAfterMs) => {
    const store = storeThat(() => Promise.reject(new Error()));
    using limiter = new KeyedRateLimiter(2, windowMs, { store, onStoreError });
    expect(await limiter.tryAcquire("a", count)).toMatchObject({ allowed, retryAfterMs });
  },
);

test("a store learns that nobody waits for a call that has timed out", async () => {
  const decide = vi.fn(() => new Promise(() => {}));
  const options = { store: storeThat(decide), onStoreError: "deny", timeoutMs: 50 };
  using limiter = new KeyedRateLimiter(1, 100, options);
  await Promise.all([limiter.tryAcquire("a"), vi.advanceTimersByTimeAsync(50)]);
  expect(decide.mock.calls[0][0].isAbandoned).toBe(true);
});
