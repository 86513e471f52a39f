// Prints the memory that a rate limiter uses, in this process and in Redis, and the CPU time that
// Redis takes for each decision. Run it with `--expose-gc`.

import { Redis } from "ioredis";
import { OURS } from "./case";
import { batches, IN_FLIGHT, limiters, PEER } from "./cases/limiters";

const client = new Redis(process.env.REDIS_URL!);

async function redisInfo(...names: string[]): Promise<number> {
  const info = await client.info();
  return names.reduce(
    (sum, name) => sum + Number(new RegExp(`^${name}:(\\S+)`, "m").exec(info)![1]),
    0,
  );
}

function heapUsed(): number {
  gc!();
  return process.memoryUsage().heapUsed;
}

/**
 * Makes `count` rate-limit decisions, and returns the average increase of `read()` per decision.
 */
async function riseOver(
  count: number,
  run: () => Promise<void>,
  read: () => number | Promise<number>,
): Promise<number> {
  const before = await read();
  for (let done = 0; done < count; done += IN_FLIGHT) await run();
  return ((await read()) - before) / count;
}

const costs = [];
for (const keyCount of [1000, 100_000]) {
  for (const name of [OURS, PEER]) {
    await client.flushall();
    const [inMemory, onRedis] = [undefined, client].map((store) =>
      batches(limiters(store)[name], keyCount),
    );
    const redisBytes = (): Promise<number> => redisInfo("used_memory");
    const redisMicroseconds = async (): Promise<number> =>
      (await redisInfo("used_cpu_sys", "used_cpu_user")) * 1e6;
    // The first figure is the cost of a new key. The second is the cost of each further call for a
    // key.
    const rises = async (
      run: () => Promise<void>,
      read: () => number | Promise<number>,
    ): Promise<number[]> => [
      await riseOver(keyCount, run, read),
      await riseOver(100_000, run, read),
    ];
    const [memory, redis] = [await rises(inMemory, heapUsed), await rises(onRedis, redisBytes)];
    costs.push({
      name,
      keyCount,
      memory,
      redis,
      microseconds: await riseOver(50_000, onRedis, redisMicroseconds),
    });
  }
}
console.log(JSON.stringify(costs));
process.exit();
