import { Redis } from "ioredis";
import type { Case } from "../case";
import { batches, IN_FLIGHT, limiters, PEER } from "./limiters";

export function rateLimitCases(): Case[] {
  return (["memory", "Redis"] as const).flatMap((store) =>
    [1000, 100_000].map((keyCount): Case => ({
      name: `rate limit in ${store}, ${keyCount} keys`,
      comparisons: [
        { target: store === "memory" ? "limitInMemory" : "limitOnRedis", peers: [PEER] },
      ],
      minCalls: 20,
      async prepare() {
        const client = store === "Redis" ? new Redis(process.env.REDIS_URL!) : undefined;
        const contenders = Object.entries(limiters(client)).map(
          ([name, decide]) => [name, batches(decide, keyCount)] as const,
        );
        for (const [, run] of contenders) {
          for (let done = 0; done < keyCount; done += IN_FLIGHT) await run();
        }
        return Object.fromEntries(contenders);
      },
    })),
  );
}
