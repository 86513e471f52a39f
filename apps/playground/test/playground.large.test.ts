import { expect, onTestFinished, test } from "vitest";
import { startRedis } from "#testing/redis";
import { statusesOfFiveUploads } from "./service";

test("with REDIS_URL, two instances share one upload limit", async () => {
  const redis = await startRedis();
  onTestFinished(redis.stop);
  const statuses = await statusesOfFiveUploads({ REDIS_URL: `redis://127.0.0.1:${redis.port}` });
  expect(statuses).toEqual([200, 200, 429, 429, 429]);
});
