import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { RateLimiter } from "../index";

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

test("acquire serves waiters in order, before new calls, and skips an aborted waiter", async () => {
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

test("dispose rejects queued callers", async () => {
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
  expect(() => new RateLimiter(1, 100, { now: 5 })).toThrow("Cannot use the now option");
});

test("a caller that needs several permits is not overtaken by callers that need fewer", async () => {
  const limiter = new RateLimiter(5, 100);
  const origin = performance.now();
  const log = [];
  limiter.tryAcquire(2);
  await vi.advanceTimersByTimeAsync(30);
  for (const count of [2, 5, 1]) {
    limiter.acquire({ count }).then(() => log.push(`${count}@${performance.now() - origin}`));
  }
  expect([limiter.tryAcquire(), limiter.remaining, limiter.retryAfterMs]).toEqual([false, 0, 100]);
  await vi.advanceTimersByTimeAsync(200);
  expect(log).toEqual(["2@30", "5@130", "1@230"]);
});

test("when the first waiter aborts, a waiter that needs fewer permits is served at once", async () => {
  const limiter = new RateLimiter(2, 100);
  const controller = new AbortController();
  limiter.tryAcquire();
  const heavy = limiter.acquire({ count: 2, signal: controller.signal });
  const light = limiter.acquire();
  controller.abort("stop");
  await expect(heavy).rejects.toBe("stop");
  await expect(light).resolves.toBeUndefined();
});

test("acquire refuses a bare number, and a count that could never fit", async () => {
  const limiter = new RateLimiter(5, 100);
  await expect(limiter.acquire(5)).rejects.toThrow(TypeError);
  await expect(limiter.acquire({ count: 6 })).rejects.toThrow(
    new RangeError("Cannot acquire: count is 6, and maxCount is 5"),
  );
  expect(limiter.remaining).toBe(5);
});

test("a clock that steps back makes nobody wait longer than the window", async () => {
  let offset = 1e9;
  const limiter = new RateLimiter(1, 100, { now: () => performance.now() + offset });
  limiter.tryAcquire();
  offset = 0;
  expect(limiter.retryAfterMs).toBe(100);
  const served = vi.fn();
  limiter.acquire().then(served);
  await vi.advanceTimersByTimeAsync(100);
  expect(served).toHaveBeenCalledOnce();
});

test("a waiter whose timers are lost does not block later waiters", async () => {
  const limiter = new RateLimiter(1, 100);
  limiter.tryAcquire();
  limiter.acquire();
  vi.clearAllTimers();
  const served = vi.fn();
  limiter.acquire().then(served);
  await vi.advanceTimersByTimeAsync(200);
  expect(served).toHaveBeenCalledOnce();
});

test("a waiter is served even if the shared timer, set by a later waiter, never fires", async () => {
  using limiter = new RateLimiter(2, 100);
  limiter.tryAcquire(2);
  const served = vi.fn();
  limiter.acquire({ count: 2 }).then(served);
  vi.stubGlobal("setTimeout", () => {});
  limiter.acquire().catch(() => {});
  vi.unstubAllGlobals();
  await vi.advanceTimersByTimeAsync(101);
  expect(served).toHaveBeenCalledOnce();
});

test("a clock that steps back frees no permit early", () => {
  let now = 1000;
  const limiter = new RateLimiter(1, 100, { now: () => now });
  limiter.tryAcquire();
  now = 500;
  expect([limiter.remaining, limiter.retryAfterMs]).toEqual([0, 100]);
});

test.each([
  [-1, "count is -1, less than 0"],
  [0.5, "count is 0.5, not an integer"],
  ["9", "count is string, not a number"],
])("acquire refuses a count of %j", async (count, message) => {
  await expect(new RateLimiter(5, 100).acquire({ count })).rejects.toThrow(message);
});

test("acquire takes no permit for a caller who has already given up", async () => {
  const limiter = new RateLimiter(1, 100);
  await expect(limiter.acquire({ signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  expect(limiter.remaining).toBe(1);
});

test("filter refuses a string, although a string has a slice method", () => {
  expect(() => new RateLimiter(5, 100).filter("abc")).toThrow("expected an array");
});

test("once disposed it grants nothing", async () => {
  const limiter = new RateLimiter(5, 100);
  limiter.dispose();
  expect(() => limiter.tryAcquire()).toThrow("Already disposed");
  expect(() => limiter.filter([1])).toThrow("Already disposed");
  await expect(limiter.acquire()).rejects.toThrow("Already disposed");
});

test("an acquire beyond maxQueued is refused, until a caller leaves the queue", async () => {
  using limiter = new RateLimiter(2, 10, { maxQueued: 2 });
  const controller = new AbortController();
  await limiter.acquire({ count: 2 });
  const waits = [limiter.acquire({ count: 2 }), limiter.acquire(controller).catch(() => {})];
  await expect(limiter.acquire()).rejects.toThrow(
    new RangeError("Cannot acquire: the queue is full (maxQueued is 2)"),
  );
  expect(limiter.queued).toBe(2);
  controller.abort();
  expect(limiter.queued).toBe(1);
  await Promise.all([...waits, limiter.acquire(), vi.advanceTimersByTimeAsync(20)]);
  expect(limiter.queued).toBe(0);
});

test("with a maxQueued of 0, acquire takes free permits and never waits", async () => {
  using limiter = new RateLimiter(1, 10, { maxQueued: 0 });
  await limiter.acquire();
  await expect(limiter.acquire()).rejects.toThrow(RangeError);
  expect(() => new RateLimiter(1, 10, { maxQueued: -1 })).toThrow("maxQueued is -1");
});

test.each(
  Object.entries({
    "a field": class extends RateLimiter {
      queued = "own";
    },
    "an assignment": class extends RateLimiter {
      constructor(...args) {
        super(...args);
        this.queued = "own";
      }
    },
    "a getter": class extends RateLimiter {
      get queued() {
        return "own";
      }
    },
  }),
)("a subclass can have its own queued, as %s", async (_, Subclass) => {
  using limiter = new Subclass(1, 10, { maxQueued: 1 });
  const waits = [limiter.acquire(), limiter.acquire()];
  await expect(limiter.acquire()).rejects.toThrow(RangeError);
  await Promise.all([...waits, vi.advanceTimersByTimeAsync(10)]);
  expect(limiter.queued).toBe("own");
});
