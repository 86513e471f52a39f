import { Cluster, Redis } from "ioredis";
import { createClient, createCluster } from "redis";
import { expectTypeOf, test } from "vitest";
import type { RateLimitStore } from "./index";
import { redisStore } from "./redis";

test("redisStore takes either library's clients", () => {
  const clients = [
    createClient(),
    createCluster({ rootNodes: [] }),
    new Redis(),
    new Cluster([]),
  ] as const;
  for (const client of clients) expectTypeOf(redisStore(client)).toEqualTypeOf<RateLimitStore>();
  // @ts-expect-error An address is no client.
  redisStore("redis://127.0.0.1");
});
