import { yieldToEventLoop } from "@isobase/async";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { seededRandom } from "#testing/random";
import { simulate } from "../testing/simulation";
import { KeyedRateLimiter, memoryStore } from "./index";
import { privateCounts } from "./memory-store";

useFakeClock();

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** In browsers `advanceTimersByTimeAsync` waits out a real, clamped timeout for every fake one. */
async function advance(ms) {
  let isOver = false;
  setTimeout(() => (isOver = true), ms);
  await yieldToEventLoop();
  while (!isOver) {
    vi.advanceTimersToNextTimer();
    await yieldToEventLoop();
  }
}

/** Its answers are delayed, failed and lost at random, and now and then its clock stands still. */
function unreliableStore(random) {
  let stalledAt;
  let lostMs = 0;
  const memory = memoryStore({ now: () => (stalledAt ?? performance.now()) - lostMs });
  const unreliably = (action) => async (argument) => {
    const fate = random(25);
    await sleep(random(12));
    if (fate === 0) throw new Error("failed");
    if (fate === 1) stalledAt ??= performance.now();
    if (fate > 20 && stalledAt) [lostMs, stalledAt] = [lostMs + performance.now() - stalledAt];
    const answer = action(argument);
    if (answer) answer.decidedAt = performance.now();
    await (fate === 2 ? new Promise(() => {}) : sleep(random(12)));
    return answer;
  };
  return {
    countsFor(limit) {
      const counts = memory.countsFor(limit);
      const decide = (request) =>
        counts.decide({
          ...request,
          onGrant: (takeBack) => request.onGrant?.(unreliably(takeBack)),
        });
      return { decide: unreliably(decide), reset: unreliably((key) => counts.reset(key)) };
    },
  };
}

describe.each([
  ["reject", unreliableStore],
  ["allow", unreliableStore],
  ["deny", unreliableStore],
  ["local", unreliableStore],
  ["reject", () => memoryStore()],
])("under %s, on %o", (onStoreError, createStore) => {
  test.each([1, 2, 3, 4, 5, 6])("the simulation with seed %d passes", async (seed) => {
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
    expect(grants).toBeGreaterThan(30);
    // The store's own timer, which frees its keys.
    vi.clearAllTimers();
  });
});

test("a newcomer in the same tick does not overtake those who have asked to wait", async () => {
  using limiter = new KeyedRateLimiter(2, 1000);
  const calls = [limiter.acquire("a"), limiter.acquire("a"), limiter.tryAcquire("a")];
  expect((await Promise.all(calls)).map(({ allowed }) => allowed)).toEqual([true, true, false]);
});

test("a refusal's retryAfterMs is when one who joined the line would be served", async () => {
  const weights = fc.oneof(fc.array(fc.constant(1)), fc.array(fc.nat(4)));
  await fc.assert(
    fc.asyncProperty(weights, fc.integer({ min: 1, max: 4 }), async (counts, count) => {
      using limiter = new KeyedRateLimiter(4, 1000);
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

test("a refund serves those who wait", async () => {
  using limiter = new KeyedRateLimiter(1, 1000);
  const { refund } = await limiter.reserve("a");
  const waiting = limiter.acquire("a");
  await vi.advanceTimersByTimeAsync(10);
  await refund();
  expect((await waiting).allowed).toBe(true);
});

/** Decides at once, and answers after 10 ms. */
function slowStore() {
  const store = { questions: 0 };
  store.countsFor = (limit) => {
    const counts = privateCounts(limit);
    const decide = (request) => {
      store.questions++;
      const answer = counts.decide(request);
      return sleep(10).then(() => answer);
    };
    return { decide, reset: (key) => counts.reset(key), release: counts.release };
  };
  return store;
}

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

test("a newcomer takes its turn after earlier waiters, and before later ones", async () => {
  using limiter = new KeyedRateLimiter(3, 1000);
  const calls = ["acquire", "acquire", "tryAcquire", "acquire"].map((name) => limiter[name]("a"));
  expect(await allowedAfter(0, calls)).toEqual([true, true, true, "waiting"]);
});

test("a count of 0, or one that could never fit, does not go through the line", async () => {
  using limiter = new KeyedRateLimiter(2, 1000);
  await allowedAfter(0, [limiter.acquire("a"), limiter.acquire("a", { count: 2 })]);
  expect([await limiter.tryAcquire("a", 0), await limiter.tryAcquire("a", 3)]).toEqual([
    { allowed: true, remaining: 1, retryAfterMs: 0 },
    { allowed: false, remaining: 1, retryAfterMs: Infinity },
  ]);
});

test("a refusal behind a blocked line costs one question, also after another has joined", async () => {
  const store = slowStore();
  using limiter = new KeyedRateLimiter(1, 1000, { store });
  await allowedAfter(20, [limiter.acquire("a"), limiter.acquire("a")]);
  store.questions = 0;
  expect(await allowedAfter(10, [limiter.tryAcquire("a")])).toEqual([false]);
  expect(store.questions).toBe(1);
  const calls = [limiter.acquire("a"), limiter.tryAcquire("a")];
  expect(await allowedAfter(10, calls)).toEqual(["waiting", false]);
});

test("a reset that crosses a refusal on its way still serves the waiter", async () => {
  using limiter = new KeyedRateLimiter(1, 1000, { store: slowStore() });
  await allowedAfter(10, [limiter.tryAcquire("a")]);
  const waiting = limiter.acquire("a");
  await limiter.reset("a");
  expect(await allowedAfter(20, [waiting])).toEqual([true]);
});

describe("a heavy waiter who gives up", () => {
  async function withHeavyWaiter() {
    const limiter = new KeyedRateLimiter(3, 1000, { store: slowStore() });
    const controller = new AbortController();
    await allowedAfter(10, [limiter.tryAcquire("a")]);
    limiter.acquire("a", { count: 3, signal: controller.signal }).catch(() => {});
    return { limiter, giveUp: () => controller.abort() };
  }

  test.each([
    ["while the store is asked", 0],
    ["once it is refused", 10],
  ])("%s has nobody refused who comes next", async (_, pause) => {
    const { limiter, giveUp } = await withHeavyWaiter();
    await vi.advanceTimersByTimeAsync(pause);
    giveUp();
    const outcomes = await allowedAfter(30, [limiter.acquire("a"), limiter.tryAcquire("a")]);
    limiter.dispose();
    expect(outcomes).toEqual([true, true]);
  });

  test("keeps no newcomer waiting for its answer", async () => {
    const { limiter, giveUp } = await withHeavyWaiter();
    giveUp();
    const outcomes = await allowedAfter(10, [limiter.tryAcquire("a")]);
    limiter.dispose();
    expect(outcomes).toEqual([true]);
  });
});
