import type * as RateLimit from "@isobase/rate-limit";
import type { redisStore } from "@isobase/rate-limit/redis";
import fc from "fast-check";
import type { Redis } from "ioredis";
import { expect } from "vitest";

/**
 * The model's unit of time. It is so long that the real duration of a test disappears in rounding.
 */
const TICK_MS = 600_000;
const WINDOW_TICKS = 10;

interface Subject {
  limiter: RateLimit.KeyedRateLimiter;
  advance: (ms: number) => unknown;
  /**
   * Whether `advance` changes the stored times that identify grants, so that earlier refunds cannot
   * work.
   */
  spoilsRefunds?: boolean;
}

type CreateSubject = (maxCount: number, windowMs: number) => Subject;

const step = fc.record({
  method: fc.oneof(
    { weight: 12, arbitrary: fc.constant("tryAcquire") },
    { weight: 6, arbitrary: fc.constantFrom("reserve", "refund") },
    fc.constantFrom("peek", "peek", "reset"),
  ),
  key: fc.constantFrom("a", "a", "a", "b", "c"),
  count: fc.oneof({ weight: 4, arbitrary: fc.constant(1) }, fc.nat(14)),
  pause: fc.oneof({ weight: 3, arbitrary: fc.constant(0) }, fc.nat(2), fc.nat(11)),
});

/**
 * Compares a limiter with a naive model, which keeps a list of the time of every permit granted.
 */
export async function matchesNaiveLog(create: CreateSubject, numRuns = 60): Promise<void> {
  const steps = fc.array(step, { maxLength: 60, size: "max" });
  await fc.assert(
    fc.asyncProperty(fc.nat(12), steps, async (maxCount, calls) => {
      const { limiter, advance, spoilsRefunds } = create(maxCount, WINDOW_TICKS * TICK_MS);
      const logs: Record<string, { time: number }[]> = { a: [], b: [], c: [] };
      let refunds: (() => Promise<void>)[] = [];
      let now = 0;
      for (const { method, key, count: weight, pause } of calls) {
        now += pause;
        if (pause > 0) await advance(pause * TICK_MS);
        if (pause > 0 && spoilsRefunds) refunds = [];
        if (method === "refund") {
          await refunds[weight % refunds.length]?.();
          continue;
        }
        if (method === "reset") {
          logs[key] = [];
          await limiter.reset(key);
          continue;
        }

        const log = logs[key].filter(({ time }) => now - time < WINDOW_TICKS);
        const count = method === "peek" ? 1 : weight;
        const excess = log.length + count - maxCount;
        const waitTicks =
          excess <= 0 ? 0 : (log[excess - 1]?.time ?? Infinity) + WINDOW_TICKS - now;
        const grant = { time: now };
        if (excess <= 0 && method !== "peek") log.push(...Array<typeof grant>(count).fill(grant));
        logs[key] = log;

        const { refund, ...result } = (await limiter[method](key, count)) as RateLimit.Reservation;
        if (method === "reserve") {
          refunds.push(() => {
            logs[key] = logs[key].filter((each) => each !== grant);
            return refund();
          });
        }
        expect({ ...result, retryAfterMs: Math.ceil(result.retryAfterMs / TICK_MS) }).toEqual({
          allowed: excess <= 0,
          remaining: maxCount - log.length,
          retryAfterMs: waitTicks,
        });
      }
      limiter.dispose();
    }),
    { numRuns },
  );
}

let runs = 0;

/**
 * Creates limiters on Redis. Its clock cannot be set, so `admin` moves the stored times back
 * instead.
 */
export function onRedis(
  library: { KeyedRateLimiter: typeof RateLimit.KeyedRateLimiter; redisStore: typeof redisStore },
  client: Parameters<typeof redisStore>[0],
  admin: Redis,
): CreateSubject {
  return (maxCount, windowMs) => {
    const prefix = `model-${runs++}`;
    const store = library.redisStore(client, { prefix });
    const age = async (key: string, ms: number): Promise<void> => {
      const name = `${prefix}:v1:${maxCount}:${windowMs}:${key}`;
      const entries = await admin.lrangeBuffer(name, 0, -1);
      for (const entry of entries) entry.writeDoubleBE(entry.readDoubleBE() - ms * 1000);
      await Promise.all(entries.map((entry, index) => admin.lset(name, index, entry)));
    };
    return {
      limiter: new library.KeyedRateLimiter(maxCount, windowMs, { store, timeoutMs: 50_000 }),
      advance: (ms) => Promise.all([..."abc"].map((key) => age(key, ms))),
      spoilsRefunds: true,
    };
  };
}
