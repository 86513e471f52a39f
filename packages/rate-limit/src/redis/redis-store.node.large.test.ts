import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { redisForSuite, timeoutMs } from "../../testing/real-redis";
import { KeyedRateLimiter, rateLimitHeaders } from "../index";
import { redisStore } from "../redis";

const HOUR = 3_600_000;

// The package has one build, so one project is enough.
describe.runIf(inject("platform") === "node")("on a real Redis", () => {
  const redis = redisForSuite();

  describe.each(["node-redis 6", "ioredis 6"])("with %s", (name) => {
    test("a decision is one command, whatever its weight, and survives SCRIPT FLUSH", async () => {
      const limiter = await redis.limiterOn(name, 30_000, HOUR);
      await redis.admin.script("FLUSH");
      await limiter.tryAcquire("weights");
      const commandsFor = async (count) => {
        await redis.admin.config("RESETSTAT");
        await limiter.tryAcquire("weights", count);
        return (await redis.admin.info("commandstats")).match(/\w+:calls=\d+/g).sort();
      };
      const light = await commandsFor(1);
      expect(light.filter((line) => line.includes("eval"))).toEqual(["cmdstat_evalsha:calls=1"]);
      expect([await commandsFor(10_000), (await limiter.peek("weights")).remaining]).toEqual([
        light,
        19_998,
      ]);
    });

    test("acquire waits for room, and the key then expires by itself", async () => {
      const limiter = await redis.limiterOn(name, 1, 100, { prefix: "brief" });
      const start = Date.now();
      await Promise.all([1, 2, 3].map(() => limiter.acquire("a")));
      expect(Date.now() - start).toBeGreaterThanOrEqual(199);
      await vi.waitUntil(async () => (await redis.admin.keys("brief:*")).length === 0, {
        timeout: timeoutMs,
      });
    });
  });

  test("with 100 callers asleep in acquire, no later tryAcquire is granted", async () => {
    const limiter = await redis.limiterOn("ioredis 6", 20, 100, { prefix: "fair" });
    let asleep = 100;
    const line = Array.from({ length: 100 }, () => limiter.acquire("a").then(() => asleep--));
    const overtaken = [];
    while (asleep > 0) if ((await limiter.tryAcquire("a")).allowed) overtaken.push(asleep);
    await Promise.all(line);
    expect(overtaken.filter(Boolean)).toEqual([]);
  });

  test("a refund does nothing after its window, and leaves the key to expire", async () => {
    const brief = await redis.limiterOn("ioredis 6", 1, 30, { prefix: "late" });
    const { refund } = await brief.reserve("a");
    await brief.acquire("a");
    await redis.admin.persist("late:v1:1:30:a");
    const stored = await redis.admin.lrangeBuffer("late:v1:1:30:a", 0, -1);
    await refund();
    expect(await redis.admin.lrangeBuffer("late:v1:1:30:a", 0, -1)).toEqual(stored);

    const limiter = await redis.limiterOn("ioredis 6", 2, HOUR, { prefix: "first" });
    const [first, last] = [await limiter.reserve("a"), await limiter.tryAcquire("a")];
    await first.refund();
    expect(await redis.admin.pttl(`first:v1:2:${HOUR}:a`)).toBeCloseTo(HOUR, -6);
    expect(Number(rateLimitHeaders(last, limiter)["RateLimit-Reset"])).toBeCloseTo(3600, -3);
  });

  test("a server on the last release shares the count, refunds included", async () => {
    const released = readFileSync(new URL("../../fixtures/redis-1.lua", import.meta.url), "utf8");
    const name = `mixed:v1:10:${HOUR}:a`;
    const old = async (count) =>
      (await redis.admin.eval(released, 1, name, 10, HOUR * 1000, count, 1))[1];
    const limiter = await redis.limiterOn("ioredis 6", 10, HOUR, { prefix: "mixed" });
    await old(1);
    const { remaining, refund } = await limiter.reserve("a", 3);
    const left = [remaining, await old(2)];
    await refund();
    expect([...left, await old(1), (await limiter.peek("a")).remaining]).toEqual([6, 4, 6, 6]);
  });

  test("the README's ACL allows all that the store does", async () => {
    const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
    await redis.admin.call("ACL", ...readme.match(/^ACL (.*)$/m)[1].split(" "));
    await redis.admin.script("FLUSH");
    const client = redis.admin.duplicate({
      username: "limiter",
      password: "secret",
      enableReadyCheck: false,
    });
    onTestFinished(() => client.disconnect());
    const limiter = new KeyedRateLimiter(3, HOUR, { store: redisStore(client), timeoutMs });
    const [, middle] = await Promise.all([1, 2, 3].map(() => limiter.reserve("a")));
    await middle.refund();
    expect((await limiter.peek("a")).remaining).toBe(1);
    await limiter.reset("a");
  });

  test("no two keys, prefixes or settings share a count", async () => {
    const text = fc
      .array(fc.constantFrom("a", ":", ":v1:1:3600000:", "%003a", "{", "}", "\0", "*", "é"), {
        maxLength: 3,
      })
      .map((parts) => parts.join(""));
    const key = fc.oneof(text, fc.constantFrom("\ud800", "\udc00", "\ufffd"));
    const samples = fc.sample(fc.tuple(text, fc.constantFrom(HOUR, HOUR + 1), key), 600);
    const distinct = [...new Set(samples.map((sample) => JSON.stringify(sample)))].map((json) =>
      JSON.parse(json),
    );
    for (const [prefix, windowMs, name] of distinct) {
      const limiter = new KeyedRateLimiter(1, windowMs, {
        store: redisStore(redis.admin, { prefix }),
        timeoutMs,
      });
      expect((await limiter.tryAcquire(name)).allowed).toBe(true);
    }
  });

  test("a stored version 1 key opens, across the wrap of its totals", async () => {
    const stored = JSON.parse(
      readFileSync(new URL("../../fixtures/redis-1.json", import.meta.url)),
    );
    for (const [name, entries] of Object.entries(stored))
      await redis.admin.rpush(name, ...entries.map((hex) => Buffer.from(hex, "hex")));
    const limiter = new KeyedRateLimiter(10, 315_576_000_000, {
      store: redisStore(redis.admin),
      timeoutMs,
    });
    expect(await limiter.tryAcquire("é:{a}")).toEqual({
      allowed: true,
      remaining: 3,
      retryAfterMs: 0,
    });
  });
});
