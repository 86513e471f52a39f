import { describe, expect, test, vi } from "vitest";
import { computed, effect, reactive } from "vue";
import { useFakeClock } from "#testing/clock";
import { ofNosySubclass, proxies } from "#testing/proxies";
import * as async from "./index";

useFakeClock();

describe.each(proxies)("behind %s", (_, wrap) => {
  const make = (Class, ...args) => wrap(ofNosySubclass(Class, ...args));

  test("Deferred and LazyPromise", async () => {
    const deferred = make(async.Deferred);
    deferred.resolve(1);
    const lazy = make(async.LazyPromise, async () => 2);
    expect([deferred.isCompleted, await deferred.promise, await lazy]).toEqual([true, 1, 2]);
  });

  test("Timer and PromiseTimer", async () => {
    const handler = vi.fn();
    using timer = make(async.Timer, 10, handler);
    using promiseTimer = make(async.PromiseTimer, 10, handler);
    timer.start();
    const runs = [promiseTimer.start(), promiseTimer.start()];
    vi.advanceTimersByTime(5);
    timer.restart();
    vi.advanceTimersByTime(10);
    expect([handler.mock.calls.length, timer.hasTimer]).toEqual([2, false]);
    expect(await Promise.all(runs)).toEqual([
      { timerResult: "cancel" },
      { timerResult: "timeout" },
    ]);
  });

  test("PromiseCache", async () => {
    const expiry = { policy: "sliding", durationMs: 10 };
    using cache = make(async.PromiseCache, { maxSize: 2, expiry });
    await cache.addOrGet("failed", () => Promise.reject("no")).catch(() => {});
    for (const key of "abac") cache.addValue(key, key);
    expect(["failed", ..."abc"].filter((key) => cache.has(key))).toEqual(["a", "c"]);
    vi.advanceTimersByTime(10);
    expect(cache.has("a")).toBe(false);
  });

  test("Semaphore and KeyedSemaphore", async () => {
    const [mutex, keyed, key] = [make(async.Semaphore, 1), make(async.KeyedSemaphore, 1), {}];
    const controller = new AbortController();
    const release = await mutex.acquire();
    const jobs = [
      mutex.run(() => "aborted", controller).catch(String),
      mutex.run(() => mutex.queued),
      keyed.run(key, () => keyed.size),
      keyed.run(key, () => keyed.size),
      mutex.idle(),
    ];
    controller.abort("stop");
    release();
    expect(await Promise.all(jobs)).toEqual(["stop", 0, 1, 1, undefined]);
    expect([mutex.running, keyed.size]).toEqual([0, 0]);
  });

  test("mapConcurrent and debounceAsync", async () => {
    const { items, save } = wrap({
      items: [{ id: 1 }, { id: 2 }],
      save: async.debounceAsync((id) => id, 10),
    });
    const saved = async.mapConcurrent(items, ({ id }) => save(id), wrap({ concurrency: 2 }));
    expect([save.isPending, await save.flush(), await saved]).toEqual([true, 2, [2, 2]]);
  });

  test("RateLimiter and DuplicateFilter", async () => {
    using limiter = make(async.RateLimiter, 2, 10);
    using filter = make(async.DuplicateFilter, 10);
    const turns = [limiter.acquire({ count: 2 }), limiter.acquire()];
    expect(filter.filter("client", ["a", "a"])).toEqual(["a"]);
    vi.advanceTimersByTime(10);
    await Promise.all(turns);
    expect([limiter.remaining, filter.filter("client", ["a"])]).toEqual([1, ["a"]]);
  });
});

test("Vue sees state change, and effects that only read do not wake each other", () => {
  const deferred = reactive(new async.Deferred());
  using limiter = reactive(new async.RateLimiter(2, 10));
  using cache = reactive(new async.PromiseCache({ maxSize: 2 }));
  const seen = computed(() => [deferred.isCompleted, limiter.remaining, cache.has("a")]);
  expect(seen.value).toEqual([false, 2, false]);
  deferred.resolve();
  limiter.tryAcquire();
  for (const key of "ab") cache.addValue(key, key);
  expect(seen.value).toEqual([true, 1, true]);

  const renders = [..."ab"].map((key) => vi.fn(() => [cache.get(key), limiter.remaining]));
  for (const render of renders) {
    effect(render);
    vi.advanceTimersByTime(1);
  }
  expect(renders.map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
});

test("Vue sees the counts of a semaphore change", async () => {
  const [mutex, keyed] = [reactive(new async.Semaphore(1)), reactive(new async.KeyedSemaphore(1))];
  const seen = computed(() => [mutex.running, mutex.queued, keyed.size]);
  expect(seen.value).toEqual([0, 0, 0]);
  const jobs = [mutex.run(String), mutex.run(String), keyed.run("key", String)];
  expect(seen.value).toEqual([1, 1, 1]);
  await Promise.all(jobs);
  expect(seen.value).toEqual([0, 0, 0]);
});
