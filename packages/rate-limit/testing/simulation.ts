import type { KeyedRateLimiter, RateLimitResult, Reservation } from "@isobase/rate-limit";
import { expect } from "vitest";

const METHODS = ["acquire", "acquire", "tryAcquire", "tryAcquire", "reserve", "peek"] as const;

export interface Simulation {
  /** On one store, as several servers would be. */
  limiters: KeyedRateLimiter[];
  random: (limit: number) => number;
  callCount: number;
  /** Lets a little time pass, in which the store or the network may fail. */
  pause: () => Promise<unknown>;
  /** Lets time pass until the promise has settled. */
  runUntil: (settled: Promise<unknown>) => Promise<unknown>;
}

interface Call {
  method: (typeof METHODS)[number] | "reset";
  limiter: KeyedRateLimiter;
  key: string;
  count: number;
  /** The call took effect in the store at some time between `from` and `to`. */
  from: number;
  to: number;
  /** Its place in the order in which the calls settled. */
  settledAs: number;
  /** Whether the store granted it. */
  isGranted: boolean;
  isRefunded: boolean;
}

/** A simulated store says when it decided. */
type Result = RateLimitResult & Partial<Reservation> & { decidedAt?: number };

function checkNoWindowHasTooMany(calls: Call[]): void {
  const { maxCount, windowSizeInMs } = calls[0].limiter;
  const kept = calls.filter(({ isGranted, isRefunded }) => isGranted && !isRefunded);
  for (const { key, from } of kept) {
    const end = from + windowSizeInMs - 1;
    // A reset that has failed may yet take effect, within the time limit on calls.
    const isReset = (call: Call): boolean =>
      call.method === "reset" &&
      call.key === key &&
      call.from <= end &&
      call.to + windowSizeInMs >= from;
    if (calls.some(isReset)) continue;
    const within = kept.filter((call) => call.key === key && call.from >= from && call.to < end);
    expect(within.reduce((sum, { count }) => sum + count, 0)).toBeLessThanOrEqual(maxCount);
  }
}

function checkNobodyOvertakes(calls: Call[]): void {
  for (const [index, granted] of calls.entries()) {
    if (!granted.isGranted) continue;
    const isOvertaken = ({ method, limiter, key, settledAs }: Call): boolean =>
      method === "acquire" &&
      limiter === granted.limiter &&
      key === granted.key &&
      settledAs > granted.settledAs;
    expect(calls.slice(0, index).filter(isOvertaken)).toEqual([]);
  }
}

/**
 * Makes many random calls of every kind, with aborts and refunds. It checks that each call settles,
 * that no window exceeds the limit, and that waiters are served in order. Returns the number of
 * calls granted.
 */
export async function simulate(simulation: Simulation): Promise<number> {
  const { limiters, random, callCount, pause, runUntil } = simulation;
  const calls: Call[] = [];
  const aborts: AbortController[] = [];
  let settled = 0;

  function start({ method, limiter, key, count }: Call): Promise<Result | void> {
    if (method === "reset" || method === "peek") return limiter[method](key);
    if (method !== "acquire") return limiter[method](key, count);
    aborts.push(new AbortController());
    return limiter.acquire(key, { count, signal: aborts[aborts.length - 1].signal });
  }

  async function follow(call: Call): Promise<void> {
    const expectedFailure = (error: Error): undefined => {
      if (error.name !== "RateLimitStoreError" && error.name !== "AbortError") throw error;
    };
    const result = await start(call).then(undefined, expectedFailure);
    call.settledAs = settled++;
    call.to = result?.decidedAt ?? performance.now();
    call.from = result?.decidedAt ?? call.from;
    call.isGranted = !!result && result.allowed && !result.storeError && call.method !== "peek";
    if (!result?.refund || random(2) === 0) return;
    call.isRefunded = true;
    await result.refund().catch(expectedFailure);
  }

  const outcomes: Promise<void>[] = [];
  while (calls.length < callCount) {
    const call: Call = {
      method: random(100) === 0 ? "reset" : METHODS[random(METHODS.length)],
      limiter: limiters[random(limiters.length)],
      key: "ab"[random(2)],
      count: random(4) === 0 ? 1 + random(3) : 1,
      from: performance.now(),
      to: Infinity,
      settledAs: Infinity,
      isGranted: false,
      isRefunded: false,
    };
    calls.push(call);
    outcomes.push(follow(call));
    if (random(8) === 0) aborts[aborts.length - 1 - random(4)]?.abort();
    if (random(3) === 0) await pause();
  }
  await runUntil(Promise.all(outcomes));

  checkNoWindowHasTooMany(calls);
  checkNobodyOvertakes(calls);
  return calls.filter(({ isGranted }) => isGranted).length;
}
