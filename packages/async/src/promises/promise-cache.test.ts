import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { Deferred, PromiseCache } from "../index";

useFakeClock();

test.each(["indefinite", "absolute", "sliding"])(
  "matches a naive model under the %s policy",
  (policy) => {
    const step = fc.tuple(
      fc.constantFrom("addValue", "addValue", "get", "has", "remove"),
      fc.nat(5),
      fc.nat(60),
    );
    fc.assert(
      fc.property(fc.nat(4), fc.array(step, { maxLength: 40, size: "max" }), (maxSize, steps) => {
        using cache = new PromiseCache({ maxSize, expiry: { policy, durationMs: 150 } });
        let model = [];
        for (const [method, key, pause] of steps) {
          vi.advanceTimersByTime(pause);
          const now = performance.now();
          model = model.filter(({ since }) => policy === "indefinite" || now - since < 150);
          const entry = model.find((each) => each.key === key);
          expect(Boolean(cache[method](key, 0))).toBe(method === "addValue" ? !entry : !!entry);
          expect(vi.getTimerCount()).toBeLessThanOrEqual(1);

          if (method !== "has") model = model.filter((each) => each !== entry);
          if (method === "addValue" || (method === "get" && entry)) {
            model.push({ key, since: entry && policy === "absolute" ? entry.since : now });
            if (model.length > maxSize) model.shift();
          }
        }
      }),
    );
  },
);

test("callers share one call", async () => {
  const cache = new PromiseCache();
  const load = vi.fn(async () => 7);
  const results = [
    cache.addOrGet("a", load),
    cache.addOrGet("a", load),
    cache.addValueOrGet("a", 8),
  ];
  expect(await Promise.all(results)).toEqual([7, 7, 7]);
  expect(load).toHaveBeenCalledOnce();
});

test("a failure evicts only the promise that failed, and only if removeOnError agrees", async () => {
  const cache = new PromiseCache({ removeOnError: (error) => error !== "lasting" });
  const slow = new Deferred();
  const outcomes = [cache.addOrGet("replaced", () => slow.promise)];
  cache.clear();
  cache.addValue("replaced", 1);
  slow.reject("late");
  outcomes.push(
    cache.addOrGet("thrown", () => JSON.parse("{")),
    cache.addOrGet("kept", () => Promise.reject("lasting")),
  );
  await Promise.allSettled(outcomes);
  expect(["replaced", "thrown", "kept"].map((key) => cache.has(key))).toEqual([true, false, true]);
});

test("refuses bad options, and new entries after disposal", () => {
  expect(() => new PromiseCache({ maxSize: -1 })).toThrow("maxSize is -1, less than 0");
  expect(() => new PromiseCache({ expiry: { policy: "sliding", durationMs: NaN } })).toThrow(
    "durationMs is NaN",
  );
  expect(() => new PromiseCache({ expiry: { policy: "soon" } })).toThrow('no expiry policy "soon"');
  const expiry = { policy: "sliding", durationMs: 1, startsOn: "use" };
  expect(() => new PromiseCache({ expiry })).toThrow("startsOn is use, not add or settle");
  const cache = new PromiseCache();
  cache.dispose();
  expect(() => cache.addValue(1, 1)).toThrow("Already disposed");
});

test("with the wall clock, an entry expires during a sleep in which no timer runs", () => {
  using cache = new PromiseCache({
    now: Date.now,
    expiry: { policy: "absolute", durationMs: 100 },
  });
  cache.addValue("a", 1);
  vi.setSystemTime(Date.now() + 100);
  expect(cache.has("a")).toBe(false);
});

test.each(["absolute", "sliding"])("a %s lifetime can start when the load ends", async (policy) => {
  using cache = new PromiseCache({ expiry: { policy, durationMs: 100, startsOn: "settle" } });
  const slow = new Deferred();
  cache.add("a", () => slow.promise);
  cache.get("a");
  await vi.advanceTimersByTimeAsync(500);
  expect(cache.addValue("a", 2)).toBe(false);
  slow.resolve(1);
  await vi.advanceTimersByTimeAsync(99);
  expect(cache.has("a")).toBe(true);
  await vi.advanceTimersByTimeAsync(1);
  expect(cache.has("a")).toBe(false);
});

test.each([undefined, "add"])("with startsOn %s, a slow load expires", (startsOn) => {
  using cache = new PromiseCache({ expiry: { policy: "absolute", durationMs: 100, startsOn } });
  cache.add("a", () => new Deferred().promise);
  vi.advanceTimersByTime(100);
  expect(cache.has("a")).toBe(false);
});

test("by default a rejected promise is removed, and a fulfilled promise stays", async () => {
  const cache = new PromiseCache();
  await expect(cache.addOrGet("a", () => Promise.reject("no"))).rejects.toBe("no");
  cache.addValue("b", 2);
  expect([await cache.addValueOrGet("a", 1), await cache.get("b")]).toEqual([1, 2]);
});

test("after clear, the order of use starts afresh", () => {
  const cache = new PromiseCache({ maxSize: 2 });
  cache.addValue("a", 0);
  cache.clear();
  for (const key of "bac") cache.addValue(key, 0);
  expect([..."abc"].filter((key) => cache.has(key))).toEqual(["a", "c"]);
});
