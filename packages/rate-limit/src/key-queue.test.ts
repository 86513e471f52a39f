import { yieldToEventLoop } from "@isobase/async";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { seededRandom } from "#testing/random";
import { simulate } from "../testing/simulation";
import { KeyedRateLimiter, memoryStore } from "./index";
import { privateCounts } from "./memory-store";

useFakeClock();

/** What can happen to a call in `unreliableStore`. Each entry is equally likely. */
const FATES = [
  "fails",
  "stops the clock",
  "loses the answer",
  ...Array(18).fill("succeeds"),
  ...Array(4).fill("restarts the clock"),
];

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Advances the fake clock, and lets promises settle after each timer. `advanceTimersByTimeAsync` is
 * too slow in browsers, where it waits for a real 4 ms timeout for every fake one.
 */
async function advance(ms) {
  let isOver = false;
  setTimeout(() => (isOver = true), ms);
  await yieldToEventLoop();
  while (!isOver) {
    vi.advanceTimersToNextTimer();
    await yieldToEventLoop();
  }
}

/**
 * A store that is slow, and that at random fails a call, loses an answer, or stops its clock for a
 * while.
 */
function unreliableStore(random) {
  let stalledAt;
  let lostMs = 0;
  const memory = memoryStore({ now: () => (stalledAt ?? performance.now()) - lostMs });
  const unreliably = (action) => async (argument) => {
    const fate = FATES[random(FATES.length)];
    await sleep(random(12));
    if (fate === "fails") throw new Error("failed");
    if (fate === "stops the clock") stalledAt ??= performance.now();
    if (fate === "restarts the clock" && stalledAt)
      [lostMs, stalledAt] = [lostMs + performance.now() - stalledAt];
    const answer = action(argument);
    if (answer) answer.decidedAt = performance.now();
    await (fate === "loses the answer" ? new Promise(() => {}) : sleep(random(12)));
    return answer;
  };
  return {
    countsFor(limit) {
      const counts = memory.countsFor(limit);
      const decide = (request) =>
        counts.decide({
          ...request,
          onGrant: (refund) => request.onGrant?.(unreliably(refund)),
        });
      return { decide: unreliably(decide), reset: unreliably((key) => counts.reset(key)) };
    },
  };
}

describe.each([
  ["reject", "an unreliable store", unreliableStore],
  ["allow", "an unreliable store", unreliableStore],
  ["deny", "an unreliable store", unreliableStore],
  ["local", "an unreliable store", unreliableStore],
  ["reject", "a memory store", () => memoryStore()],
])("with onStoreError %s, on %s", (onStoreError, _, createStore) => {
  const seeds = [1, 2, 3, 4, 5, 6];

  test.each(seeds)(
    "random calls all settle, keep their order, and never exceed the limit (seed %d)",
    async (seed) => {
      const random = seededRandom(seed);
      const options = { store: createStore(random), onStoreError, timeoutMs: 50 };
      const limiters = [1, 2].map(() => new KeyedRateLimiter(5, 100, options));
      const grants = await simulate({
        limiters,
        random,
        callCount: 250,
        pause: () => advance(random(40)),
        async runUntil(settled) {
          let isSettled = false;
          const outcome = settled.finally(() => (isSettled = true));
          for (let step = 0; step < 200 && !isSettled; step++) await advance(100);
          expect(isSettled).toBe(true);
          await outcome;
        },
      });
      // A limiter that refused nearly everything would pass the simulation's other checks.
      expect(grants).toBeGreaterThan(30);
      // Remove the store's cleanup timer, which would otherwise be reported as a leak.
      vi.clearAllTimers();
    },
  );
});

test("tryAcquire does not overtake acquire calls that were made earlier in the same tick", async () => {
  using limiter = new KeyedRateLimiter(2, 1000);
  const calls = [limiter.acquire("a"), limiter.acquire("a"), limiter.tryAcquire("a")];
  expect((await Promise.all(calls)).map(({ allowed }) => allowed)).toEqual([true, true, false]);
});

test("a refusal's retryAfterMs equals the time that acquire then waits at the back of the queue", async () => {
  const weights = fc.oneof(fc.array(fc.constant(1)), fc.array(fc.nat(4)));
  await fc.assert(
    fc.asyncProperty(weights, fc.integer({ min: 1, max: 4 }), async (counts, count) => {
      using limiter = new KeyedRateLimiter(4, 1000);
      // Use up all 4 permits, in three grants that expire at different times.
      for (const earlier of [1, 2, 1]) {
        await limiter.tryAcquire("a", earlier);
        await advance(100);
      }
      for (const each of counts) void limiter.acquire("a", { count: each });
      const { retryAfterMs } = await limiter.tryAcquire("a", count);
      const start = performance.now();
      const waited = limiter.acquire("a", { count }).then(() => performance.now() - start);
      await advance(20_000);
      expect(retryAfterMs).toBe(await waited);
    }),
    { numRuns: 60 },
  );
});

test("with a limit of 0, a count of 0 is served", async () => {
  using limiter = new KeyedRateLimiter(0, 1000);
  expect((await limiter.acquire("a", { count: 0 })).allowed).toBe(true);
});

test("a refund lets a queued caller proceed", async () => {
  using limiter = new KeyedRateLimiter(1, 1000);
  const { refund } = await limiter.reserve("a");
  const waiting = limiter.acquire("a");
  await vi.advanceTimersByTimeAsync(10);
  await refund();
  expect((await waiting).allowed).toBe(true);
});

/** A store that decides at once, but takes 10 ms to deliver the answer. It counts its requests. */
function slowStore() {
  const store = { requests: 0 };
  store.countsFor = (limit) => {
    const counts = privateCounts(limit);
    const decide = (request) => {
      store.requests++;
      const answer = counts.decide(request);
      return sleep(10).then(() => answer);
    };
    return { decide, reset: (key) => counts.reset(key), release: counts.release };
  };
  return store;
}

/**
 * Advances the clock by `ms`, and returns each call's `allowed`, its rejection reason, or
 * "waiting".
 */
async function allowedAfter(ms, calls) {
  const outcomes = calls.map(() => "waiting");
  calls.forEach((call, index) =>
    call.then(
      ({ allowed }) => (outcomes[index] = allowed),
      (reason) => (outcomes[index] = reason),
    ),
  );
  await vi.advanceTimersByTimeAsync(ms);
  return [...outcomes];
}

test("tryAcquire is answered after earlier acquire calls, and before later ones", async () => {
  using limiter = new KeyedRateLimiter(3, 1000);
  const calls = ["acquire", "acquire", "tryAcquire", "acquire"].map((name) => limiter[name]("a"));
  expect(await allowedAfter(0, calls)).toEqual([true, true, true, "waiting"]);
});

test("a count of 0, or a count above maxCount, bypasses the queue", async () => {
  using limiter = new KeyedRateLimiter(2, 1000);
  await allowedAfter(0, [limiter.acquire("a"), limiter.acquire("a", { count: 2 })]);
  expect([await limiter.tryAcquire("a", 0), await limiter.tryAcquire("a", 3)]).toEqual([
    { allowed: true, remaining: 1, retryAfterMs: 0 },
    { allowed: false, remaining: 1, retryAfterMs: Infinity },
  ]);
});

test("behind a blocked queue, tryAcquire needs one store request, even after another caller joins", async () => {
  const store = slowStore();
  using limiter = new KeyedRateLimiter(1, 1000, { store });
  await allowedAfter(20, [limiter.acquire("a"), limiter.acquire("a")]);
  store.requests = 0;
  expect(await allowedAfter(10, [limiter.tryAcquire("a")])).toEqual([false]);
  expect(store.requests).toBe(1);
  const calls = [limiter.acquire("a"), limiter.tryAcquire("a")];
  expect(await allowedAfter(10, calls)).toEqual(["waiting", false]);
});

test("a waiter is served if the key is reset while the store's refusal is still on its way", async () => {
  using limiter = new KeyedRateLimiter(1, 1000, { store: slowStore() });
  await allowedAfter(10, [limiter.tryAcquire("a")]);
  const waiting = limiter.acquire("a");
  await limiter.reset("a");
  expect(await allowedAfter(20, [waiting])).toEqual([true]);
});

describe("when a waiter that needs all 3 permits is aborted", () => {
  async function withBlockedWaiter() {
    const limiter = new KeyedRateLimiter(3, 1000, { store: slowStore() });
    const controller = new AbortController();
    await allowedAfter(10, [limiter.tryAcquire("a")]);
    limiter.acquire("a", { count: 3, signal: controller.signal }).catch(() => {});
    return { limiter, abort: () => controller.abort() };
  }

  test.each([
    ["before the store has answered", 0],
    ["after the store has refused it", 10],
  ])("%s, later calls get the free permits", async (_, pause) => {
    const { limiter, abort } = await withBlockedWaiter();
    await vi.advanceTimersByTimeAsync(pause);
    abort();
    const outcomes = await allowedAfter(30, [limiter.acquire("a"), limiter.tryAcquire("a")]);
    limiter.dispose();
    expect(outcomes).toEqual([true, true]);
  });

  test("a later tryAcquire does not wait for the store's answer to that waiter", async () => {
    const { limiter, abort } = await withBlockedWaiter();
    abort();
    const outcomes = await allowedAfter(10, [limiter.tryAcquire("a")]);
    limiter.dispose();
    expect(outcomes).toEqual([true]);
  });
});
