import { fork } from "node:child_process";
import { once } from "node:events";
import { describe, expect, inject, onTestFinished, test, vi } from "vitest";
import { startRedis } from "#testing/redis";
import { clientNames, connect } from "../testing/clients";
import { matchesNaiveLog, onRedis } from "../testing/naive-log";
import { redisForSuite, timeoutMs } from "../testing/real-redis";
import { KeyedRateLimiter } from "./index";
import { redisStore } from "./redis";

const HOUR = 3_600_000;

// The package has one build, so one project is enough.
describe.runIf(inject("platform") === "node")("on a real Redis", () => {
  const redis = redisForSuite();

  describe.each(clientNames)("with %s", (name) => {
    test("matches a log of every grant", async () => {
      const { client, close } = await connect(name, redis.port);
      onTestFinished(close);
      await matchesNaiveLog(onRedis({ KeyedRateLimiter, redisStore }, client, redis.admin));
    });

    test("calls settle while Redis is stopped or killed, and service resumes after a restart", async () => {
      const own = await startRedis();
      onTestFinished(() => own.stop());
      const limiter = await redis.limiterOn(name, 1e6, HOUR, {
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
      // A pool does not say whether it is connected.
      const reason = name.includes("pool") ? /./ : /Redis is not connected$/;
      await until(({ storeError }) => reason.test(storeError?.message ?? ""));
      await own.start();
      await until(({ allowed }) => allowed);
      expect(results.every(({ allowed, storeError }) => allowed === !storeError)).toBe(true);
    });
  });

  test("four processes on one key reach the limit, and no window has more", async () => {
    const [maxCount, windowMs] = [40, 250];
    const script = new URL("../fixtures/press.js", import.meta.url);
    const children = ["node-redis", "ioredis", "node-redis", "ioredis"].map((name) =>
      fork(script, [name, redis.port, maxCount, windowMs], { execArgv: [] }),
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
