import { describe, expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { ofNosySubclass, proxies } from "#testing/proxies";
import { countingController } from "#testing/signal";
import { KeyedRateLimiter } from "./index";
import { privateCounts } from "./memory-store";

useFakeClock();

/** A memory store that answers through promises, counts its requests, and can stop answering. */
function remoteStore() {
  const store = { isSilent: false, requests: 0 };
  store.countsFor = (limit) => {
    const counts = privateCounts(limit);
    const remotely = (method) => async (argument) => {
      store.requests++;
      return store.isSilent ? new Promise(() => {}) : counts[method](argument);
    };
    return {
      decide: remotely("decide"),
      reset: remotely("reset"),
      release: () => counts.release(),
    };
  };
  return store;
}

test("acquire serves each key's waiters in order, before new calls, and does not poll the store", async () => {
  const store = remoteStore();
  using limiter = new KeyedRateLimiter(3, 1000, { store });
  const controller = countingController();
  const origin = performance.now();
  const log = [];
  const wait = (key, count, signal) =>
    limiter.acquire(key, { count, signal }).then(
      () => log.push(`${key}${count}@${performance.now() - origin}`),
      (reason) => log.push(reason),
    );
  for (const call of [
    ["a", 2],
    ["a", 3],
    ["a", 2, controller.signal],
    ["a", 1],
    ["b", 1],
  ])
    wait(...call);
  await vi.advanceTimersByTimeAsync(10);
  expect(await limiter.tryAcquire("a")).toEqual({
    allowed: false,
    remaining: 0,
    retryAfterMs: 2990,
  });
  controller.abort("aborted");
  await vi.advanceTimersByTimeAsync(5000);
  expect(log).toEqual(["a2@0", "b1@0", "aborted", "a3@1000", "a1@2000"]);
  expect([store.requests < 12, controller.listeners.size]).toEqual([true, 0]);
});

test("tryAcquire is allowed behind an acquire that also fits", async () => {
  using limiter = new KeyedRateLimiter(2, 1000, { store: remoteStore() });
  const results = await Promise.all([limiter.acquire("a"), limiter.tryAcquire("a")]);
  expect(results.map(({ allowed }) => allowed)).toEqual([true, true]);
});

test("a reset serves queued callers, and disposal rejects them", async () => {
  const limiter = new KeyedRateLimiter(1, 1000);
  const [, second, third] = [1, 2, 3].map(() => limiter.acquire("a"));
  await vi.advanceTimersByTimeAsync(0);
  await limiter.reset("a");
  expect((await second).allowed).toBe(true);
  limiter.dispose();
  await expect(third).rejects.toThrow("Already disposed");
});

describe("when the store does not answer", () => {
  const failure = expect.objectContaining({
    name: "RateLimitStoreError",
    cause: expect.objectContaining({ name: "TimeoutError" }),
  });
  const outcomeOf = (call) =>
    call.then(
      ({ allowed, storeError }) => [allowed, storeError],
      (error) => ["rejected", error],
    );

  test.each([
    ["reject", ["rejected", "rejected"], "rejected"],
    ["allow", [true, true], true],
    ["deny", [false, false], "rejected"],
    ["local", [true, false], true],
  ])(
    "%s settles every call within timeoutMs, shows why, and then resumes",
    async (onStoreError, tries, waits) => {
      const store = Object.assign(remoteStore(), { isSilent: true });
      using limiter = new KeyedRateLimiter(3, 1000, { store, onStoreError, timeoutMs: 50 });
      const calls = [
        limiter.tryAcquire("a", 2),
        limiter.tryAcquire("a", 2),
        ...[1, 2, 3].map(() => limiter.acquire("b")),
        limiter.reset("c"),
      ];
      const outcomes = Promise.all(calls.map(outcomeOf));
      await vi.advanceTimersByTimeAsync(50);
      expect(await outcomes).toEqual(
        [...tries, waits, waits, waits, "rejected"].map((outcome) => [outcome, failure]),
      );

      store.isSilent = false;
      expect(await limiter.tryAcquire("a")).toStrictEqual({
        allowed: true,
        remaining: 2,
        retryAfterMs: 0,
      });
    },
  );
});

test("of 50 guesses at once, three are let through", async () => {
  using limiter = new KeyedRateLimiter(3, 1000, { store: remoteStore() });
  const guesses = await Promise.all(Array.from({ length: 50 }, () => limiter.reserve("a")));
  expect(guesses.filter(({ allowed }) => allowed)).toHaveLength(3);
});

test("a grant that was made locally during an outage is refunded locally", async () => {
  const store = remoteStore();
  using limiter = new KeyedRateLimiter(2, 1000, { store, onStoreError: "local", timeoutMs: 50 });
  await limiter.tryAcquire("a");
  store.isSilent = true;
  const local = limiter
    .reserve("a", 2)
    .then(({ refund }) => refund())
    .then(() => limiter.peek("a"));
  await vi.advanceTimersByTimeAsync(100);
  store.isSilent = false;
  expect([(await local).remaining, (await limiter.peek("a")).remaining]).toEqual([2, 1]);
});

test.each([
  ["reject", "RateLimitStoreError"],
  ["deny", undefined],
])("under %s, a refund that fails gives %s", async (onStoreError, outcome) => {
  const decide = ({ onGrant }) => (onGrant(() => Promise.reject(new Error())), { allowed: true });
  using limiter = new KeyedRateLimiter(1, 1, {
    store: { countsFor: () => ({ decide }) },
    onStoreError,
  });
  expect(await (await limiter.reserve("a")).refund().catch(({ name }) => name)).toBe(outcome);
});

test.each(proxies)("works behind %s", async (_, wrap) => {
  using limiter = wrap(ofNosySubclass(KeyedRateLimiter, 1, 100));
  const turns = Promise.all([limiter.acquire("a"), limiter.acquire("a")]);
  await vi.advanceTimersByTimeAsync(100);
  expect([(await turns).length, (await limiter.peek("a")).allowed]).toEqual([2, false]);
});

test("bad arguments are refused at once, and count nothing", async () => {
  using limiter = new KeyedRateLimiter(2, 100);
  await expect(limiter.acquire("a", { count: 3 })).rejects.toThrow(RangeError);
  await expect(limiter.acquire("a", 2)).rejects.toThrow(TypeError);
  await expect(limiter.tryAcquire(7)).rejects.toThrow("the key is number, not a string");
  await expect(limiter.tryAcquire("a".repeat(1025))).rejects.toThrow(
    "1025 characters, more than 1024",
  );
  await expect(limiter.tryAcquire("a", 0.5)).rejects.toThrow("count is 0.5, not an integer");
  await expect(limiter.acquire("a", { count: -1 })).rejects.toThrow("count is -1, less than 0");
  await expect(limiter.reserve("a", NaN)).rejects.toThrow("Cannot reserve: count is NaN");
  for (const method of ["reserve", "peek", "acquire", "reset"]) {
    await expect(limiter[method](7)).rejects.toThrow(`Cannot ${method}: the key is number`);
  }
  expect(() => new KeyedRateLimiter(1, 100, { onStoreError: "open" })).toThrow(RangeError);
  expect(() => new KeyedRateLimiter(1.5, 100)).toThrow("maxCount is 1.5, not a safe integer");
  expect(() => new KeyedRateLimiter(1, 0)).toThrow("windowSizeInMs is 0, less than 1");
  expect(() => new KeyedRateLimiter(1, 100, { timeoutMs: 0 })).toThrow("timeoutMs is 0");
  for (const store of [{}, null]) {
    expect(() => new KeyedRateLimiter(1, 100, { store })).toThrow("redisStore(client)");
  }
  expect((await limiter.peek("a")).remaining).toBe(2);
});

test("a key may have 1024 characters", async () => {
  using limiter = new KeyedRateLimiter(1, 100);
  expect((await limiter.tryAcquire("a".repeat(1024))).allowed).toBe(true);
});

test("acquire takes nothing for a caller who has already given up", async () => {
  using limiter = new KeyedRateLimiter(1, 100);
  await expect(limiter.acquire("a", { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  expect((await limiter.peek("a")).remaining).toBe(1);
});

test.each(["tryAcquire", "reserve", "peek", "acquire", "reset"])(
  "after dispose, %s rejects",
  async (method) => {
    using limiter = new KeyedRateLimiter(1, 100);
    limiter.dispose();
    await expect(limiter[method]("a")).rejects.toThrow("Already disposed");
  },
);
