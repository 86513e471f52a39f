import { fork } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { clientNames, connect } from "#testing/redis-clients";
import { matchesNaiveLog, onRedis } from "#testing/rate-limit-model";
import { startRedis } from "#testing/redis";
import { KeyedRateLimiter } from "./index";
import { redisStore } from "./redis";
import { SCRIPT, SCRIPT_SHA1 } from "./redis/script";

/** Long enough that no call times out on a busy machine. */
const timeoutMs = 50_000;
const HOUR = 3_600_000;

test("the script's name is its SHA-1", () => {
  expect(SCRIPT_SHA1).toBe(createHash("sha1").update(SCRIPT).digest("hex"));
});

// The package has one build, so one project is enough.
describe.runIf(inject("platform") === "node")("on a real Redis", () => {
  let server;
  let admin;
  beforeAll(async () => {
    server = await startRedis();
    const { client, close } = await connect("ioredis", server.port);
    admin = client;
    return () => (close(), server.stop());
  }, 300_000);

  async function limiterOn(
    name,
    maxCount,
    windowMs,
    { prefix = name, port = server.port, ...options } = {},
  ) {
    const { client, close } = await connect(name, port);
    onTestFinished(close);
    return new KeyedRateLimiter(maxCount, windowMs, {
      store: redisStore(client, { prefix }),
      timeoutMs,
      ...options,
    });
  }

  describe.each(clientNames)("with %s", (name) => {
    test("matches a log of every grant", async () => {
      const { client, close } = await connect(name, server.port);
      onTestFinished(close);
      await matchesNaiveLog(onRedis({ KeyedRateLimiter, redisStore }, client, admin));
    });

    test("a decision is one command, whatever its weight, and survives SCRIPT FLUSH", async () => {
      const limiter = await limiterOn(name, 30_000, HOUR);
      await admin.script("FLUSH");
      await limiter.tryAcquire("weights");
      const commandsFor = async (count) => {
        await admin.config("RESETSTAT");
        await limiter.tryAcquire("weights", count);
        return (await admin.info("commandstats")).match(/\w+:calls=\d+/g).sort();
      };
      const light = await commandsFor(1);
      expect(light.filter((line) => line.includes("eval"))).toEqual(["cmdstat_evalsha:calls=1"]);
      expect([await commandsFor(10_000), (await limiter.peek("weights")).remaining]).toEqual([
        light,
        19_998,
      ]);
    });

    test("acquire waits for room, and the key then expires by itself", async () => {
      const limiter = await limiterOn(name, 1, 100, { prefix: "brief" });
      const start = Date.now();
      await Promise.all([1, 2, 3].map(() => limiter.acquire("a")));
      expect(Date.now() - start).toBeGreaterThanOrEqual(199);
      await vi.waitUntil(async () => (await admin.keys("brief:*")).length === 0, {
        timeout: timeoutMs,
      });
    });

    test("calls settle while Redis is stopped or killed, and service resumes after a restart", async () => {
      const own = await startRedis();
      onTestFinished(() => own.stop());
      const limiter = await limiterOn(name, 1e6, HOUR, {
        port: own.port,
        onStoreError: "deny",
        timeoutMs: 100,
      });
      const results = [];
      const until = (isWanted) =>
        vi.waitUntil(
          async () => results.push(await limiter.tryAcquire("a")) && isWanted(results.at(-1)),
          { timeout: timeoutMs, interval: 5 },
        );

      await until(({ allowed }) => allowed);
      own.signal("SIGSTOP");
      await until(({ storeError }) => storeError?.cause.name === "TimeoutError");
      await own.stop();
      await until(({ storeError }) => storeError?.message.endsWith("Redis is not connected"));
      await own.start();
      await until(({ allowed }) => allowed);
      expect(results.every(({ allowed, storeError }) => allowed === !storeError)).toBe(true);
    });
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
        store: redisStore(admin, { prefix }),
        timeoutMs,
      });
      expect((await limiter.tryAcquire(name)).allowed).toBe(true);
    }
  });

  test("a stored version 1 key opens, across the wrap of its totals", async () => {
    const stored = JSON.parse(readFileSync(new URL("../fixtures/redis-1.json", import.meta.url)));
    for (const [name, entries] of Object.entries(stored))
      await admin.rpush(name, ...entries.map((hex) => Buffer.from(hex, "hex")));
    const limiter = new KeyedRateLimiter(10, 315_576_000_000, {
      store: redisStore(admin),
      timeoutMs,
    });
    expect(await limiter.tryAcquire("é:{a}")).toEqual({
      allowed: true,
      remaining: 3,
      retryAfterMs: 0,
    });
  });

  test("four processes on one key reach the limit, and no window has more", async () => {
    const [maxCount, windowMs] = [40, 250];
    const script = new URL("../fixtures/press.js", import.meta.url);
    const children = [...clientNames, ...clientNames].map((name) =>
      fork(script, [name, server.port, maxCount, windowMs], { execArgv: [] }),
    );
    await Promise.all(children.map((child) => once(child, "message")));
    const reports = await Promise.all(
      children.map((child) => (child.send("go"), once(child, "message"))),
    );
    const grants = reports.flatMap(([{ grants }]) => grants);

    // Each grant was made between its question and its answer, on a clock that the processes share.
    const surelyWithin = (start) =>
      grants.filter(([asked, answered]) => asked >= start && answered < start + windowMs - 1);
    expect(Math.max(...grants.map(([asked]) => surelyWithin(asked).length))).toBeLessThanOrEqual(
      maxCount,
    );
    expect(grants.length).toBeGreaterThan(2 * maxCount);
    expect(reports.map(([{ roomWhenRefused }]) => roomWhenRefused)).toEqual(Array(4).fill([0]));
  });
});
