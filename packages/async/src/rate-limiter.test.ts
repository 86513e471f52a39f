import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { RateLimiter } from "./index";

useFakeClock();

test("matches a log of every permit", () => {
  const step = fc.tuple(fc.boolean(), fc.nat(8), fc.nat(6));
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 6 }),
      fc.array(step, { maxLength: 50, size: "max" }),
      (max, steps) => {
        let now = 0;
        let log = [];
        const limiter = new RateLimiter(max, 10, { now: () => now });
        for (const [isFilter, count, pause] of steps) {
          now += pause;
          log = log.filter((time) => now - time < 10);
          const room = max - log.length;
          expect([limiter.remaining, limiter.retryAfterMs]).toEqual([
            room,
            room > 0 ? 0 : log[0] + 10 - now,
          ]);

          const items = [...Array(count).keys()];
          if (isFilter) expect(limiter.filter(items)).toEqual(items.slice(0, room));
          else expect(limiter.tryAcquire(count)).toBe(count <= room);
          if (isFilter || count <= room) log.push(...items.slice(0, room).map(() => now));
        }
      },
    ),
  );
});

test("acquire serves waiters in order, ahead of newcomers, and skips an aborted one", async () => {
  const limiter = new RateLimiter(2, 100);
  const controller = countingController();
  const origin = performance.now();
  const log = [];
  for (const name of "abcdef") {
    limiter.acquire(name === "c" ? controller : {}).then(
      () => log.push(`${name}@${performance.now() - origin}`),
      (reason) => log.push(reason),
    );
  }
  controller.abort("aborted");
  await vi.advanceTimersByTimeAsync(100);
  expect(limiter.tryAcquire()).toBe(false);
  await vi.advanceTimersByTimeAsync(100);
  expect(log).toEqual(["a@0", "b@0", "aborted", "d@100", "e@100", "f@200"]);
  expect(controller.listeners.size).toBe(0);
});

test("dispose rejects those who wait", async () => {
  const limiter = new RateLimiter(1, 100);
  await limiter.acquire();
  const waiting = limiter.acquire();
  limiter.dispose();
  await expect(waiting).rejects.toThrow("Already disposed");
});

test("a huge limit costs nothing, and bad numbers are refused", () => {
  const limiter = new RateLimiter(2 ** 50, 100);
  expect([limiter.tryAcquire(2 ** 49), limiter.remaining]).toEqual([true, 2 ** 49]);
  expect(() => limiter.tryAcquire(-1)).toThrow("count is -1, less than 0");
  expect(() => new RateLimiter(1.5, 100)).toThrow("maxCount is 1.5, not an integer");
  expect(() => new RateLimiter(1, NaN)).toThrow("windowSizeInMs is NaN");
});
