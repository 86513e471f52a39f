import { expect, onTestFinished, test } from "vitest";
import { startRedis } from "#testing/redis";
import { statusesOfFiveUploads } from "./service";

test("for uploads, two instances share one limit, with REDIS_URL", async () => {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const statuses = await statusesOfFiveUploads({ REDIS_URL: `redis://127.0.0.1:${redis.port}` });
  expect(statuses).toEqual([200, 200, 429, 429, 429]);
});
