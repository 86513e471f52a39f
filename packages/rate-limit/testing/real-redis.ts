import { KeyedRateLimiter, type KeyedRateLimiterOptions } from "@isobase/rate-limit";
import { redisStore } from "@isobase/rate-limit/redis";
import type { Redis } from "ioredis";
import { beforeAll, onTestFinished } from "vitest";
import { startRedis } from "#testing/redis";
import { type ClientName, connect } from "./clients";

/** Long enough that no call times out on a busy machine. */
export const timeoutMs = 50_000;

type Options = KeyedRateLimiterOptions & { prefix?: string; port?: number };

interface SuiteRedis {
  port: number;
  admin: Redis;
  /** A limiter on a new connection of the client called `name`, which closes when the test ends. */
  limiterOn(
    name: ClientName,
    maxCount: number,
    windowMs: number,
    options?: Options,
  ): Promise<KeyedRateLimiter>;
}

/** A Redis for the suite that calls this. Its `port` and `admin` client are set before the first test. */
export function redisForSuite(): SuiteRedis {
  const redis = {
    async limiterOn(
      name,
      maxCount,
      windowMs,
      { prefix = name, port = redis.port, ...options } = {},
    ) {
      const { client, close } = await connect(name, port);
      onTestFinished(close);
      const store = redisStore(client, { prefix });
      return new KeyedRateLimiter(maxCount, windowMs, { store, timeoutMs, ...options });
    },
  } as SuiteRedis;
  beforeAll(async () => {
    const server = await startRedis();
    const { client, close } = await connect("ioredis 6", server.port);
    Object.assign(redis, { port: server.port, admin: client });
    return () => (close(), server.stop());
  }, 300_000);
  return redis;
}
