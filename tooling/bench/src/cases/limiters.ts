import { KeyedRateLimiter } from "@isobase/rate-limit";
import { redisStore } from "@isobase/rate-limit/redis";
import type { Redis } from "ioredis";
import { RateLimiterMemory, RateLimiterRedis } from "rate-limiter-flexible";
import { OURS } from "../case";

export const PEER = "rate-limiter-flexible";

/** So high that every call is allowed, which is the case that writes. */
const MAX_COUNT = 1e9;
const WINDOW_SECONDS = 60;

/** How many decisions are under way at once on Redis, as on a busy server. */
export const IN_FLIGHT = 200;

export type Decide = (key: string) => Promise<unknown>;

let made = 0;

/** Ours and the peer, on Redis if there is a client, and each with keys that nobody has used. */
export function limiters(client?: Redis): Record<string, Decide> {
  const [points, duration, keyPrefix] = [MAX_COUNT, WINDOW_SECONDS, `peer${made++}`];
  const store = client && redisStore(client, { prefix: `ours${made}` });
  const ours = new KeyedRateLimiter(MAX_COUNT, WINDOW_SECONDS * 1000, { store, timeoutMs: 30_000 });
  const theirs = client
    ? new RateLimiterRedis({ storeClient: client, points, duration, keyPrefix })
    : new RateLimiterMemory({ points, duration });
  return { [OURS]: (key) => ours.tryAcquire(key), [PEER]: (key) => theirs.consume(key) };
}

/** Gives a function that makes a batch of decisions, for the next of `keyCount` keys in turn. */
export function batches(decide: Decide, keyCount: number): () => Promise<void> {
  const keys = Array.from({ length: keyCount }, (_, index) => `user-${index}`);
  let next = 0;
  return async () => {
    await Promise.all(Array.from({ length: IN_FLIGHT }, () => decide(keys[next++ % keyCount])));
  };
}
