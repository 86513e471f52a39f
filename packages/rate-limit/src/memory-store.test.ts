import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { matchesNaiveLog } from "../testing/naive-log";
import { KeyedRateLimiter, memoryStore } from "./index";

useFakeClock();

test("matches a log of every grant", async () => {
  await matchesNaiveLog((maxCount, windowMs) => ({
    limiter: new KeyedRateLimiter(maxCount, windowMs),
    advance: (ms) => vi.advanceTimersByTime(ms),
  }));
});

test("past maxKeys a new key is a store error, and no other loses its count", async () => {
  using limiter = new KeyedRateLimiter(1, 100, { store: memoryStore({ maxKeys: 2 }) });
  for (const key of "ab") await limiter.tryAcquire(key);
  await expect(limiter.tryAcquire("c")).rejects.toThrow(
    "it has counts for 2 keys already (maxKeys)",
  );
  expect([(await limiter.tryAcquire("a")).allowed, vi.getTimerCount()]).toEqual([false, 1]);
  vi.advanceTimersByTime(100);
  expect((await limiter.tryAcquire("c")).allowed).toBe(true);
  vi.advanceTimersByTime(100);
});

test("limiters on one store share their counts if their settings are the same", async () => {
  const store = memoryStore();
  const first = new KeyedRateLimiter(2, 100, { store });
  using twin = new KeyedRateLimiter(2, 100, { store });
  using other = new KeyedRateLimiter(2, 200, { store });
  await first.tryAcquire("a");
  first.dispose();
  expect([(await twin.peek("a")).remaining, (await other.peek("a")).remaining]).toEqual([1, 2]);
  vi.advanceTimersByTime(100);
});

test("a store keeps its counts while no limiter is on it, until they expire", async () => {
  const store = memoryStore();
  const request = async () => {
    using limiter = new KeyedRateLimiter(1, 100, { store });
    return (await limiter.tryAcquire("a")).allowed;
  };
  expect([await request(), await request()]).toEqual([true, false]);
  vi.advanceTimersByTime(100);
  expect([vi.getTimerCount(), await request()]).toEqual([0, true]);
  vi.advanceTimersByTime(100);
});

test("a key whose only grant is refunded stops counting towards maxKeys", async () => {
  using limiter = new KeyedRateLimiter(1, 100, { store: memoryStore({ maxKeys: 1 }) });
  await (await limiter.reserve("a")).refund();
  expect((await limiter.tryAcquire("b")).allowed).toBe(true);
  vi.advanceTimersByTime(100);
});

test("a count of 0 does not add a key towards maxKeys", async () => {
  using limiter = new KeyedRateLimiter(1, 100, { store: memoryStore({ maxKeys: 1 }) });
  await limiter.tryAcquire("a", 0);
  expect((await limiter.tryAcquire("b")).allowed).toBe(true);
  vi.advanceTimersByTime(100);
});

test("a maxKeys below 1 throws", () => {
  expect(() => memoryStore({ maxKeys: 0 })).toThrow("maxKeys is 0, less than 1");
});
