import type { Limit } from "@isobase/async/internal";
import { lastGrant } from "../last-grant";
import type { Call, Counts, RateLimitResult, RateLimitStore, Request } from "../store";
import type { RedisClient } from "./client";
import { keyNamer } from "./key-name";
import { type Action, type Reply, TOTAL_MODULUS } from "./script";
import { runnerFor, type ScriptRunner } from "./script-runner";

/** The options of {@link redisStore}. */
export interface RedisStoreOptions {
  /** Starts the name of every key in Redis. Give each purpose its own. `"rate-limit"` by default. */
  prefix?: string | undefined;
}

const CREATE = "create a Redis store";

/** Ten years. The end of a window, in microseconds, has to stay exact in a double. */
const MAX_WINDOW_MS = 315_576_000_000;

function toResult([, room, wait]: Reply): RateLimitResult {
  if (room < 0) {
    return {
      allowed: false,
      remaining: -1 - room,
      retryAfterMs: wait! < 0 ? Infinity : wait! / 1000,
    };
  }
  if (room === 0 && wait !== undefined) return lastGrant(wait / 1000);
  return { allowed: true, remaining: room, retryAfterMs: 0 };
}

function actionOf({ commits, onGrant }: Request): Action {
  if (!commits) return "peek";
  return onGrant ? "reserve" : "take";
}

class RedisCounts implements Counts {
  private readonly nameOf: (key: string) => string;
  private readonly maxCount: string;
  private readonly windowMicroseconds: string;
  /** Redis counts this from the start of the current millisecond. */
  private readonly lifetimeMs: string;

  constructor(
    private readonly runner: ScriptRunner,
    prefix: string,
    private readonly limit: Limit,
    private readonly timeoutMs: number,
  ) {
    this.nameOf = keyNamer(prefix, limit);
    this.maxCount = String(limit.maxCount);
    this.windowMicroseconds = String(Math.ceil(limit.windowMs * 1000));
    this.lifetimeMs = String(Math.ceil(limit.windowMs) + 1);
  }

  async decide(request: Request): Promise<RateLimitResult> {
    const { key, onGrant } = request;
    const count = Math.min(request.count, this.limit.maxCount + 1);
    const reply = await this.run(request, actionOf(request), key, count, this.lifetimeMs);
    const grantedAt = reply[3];
    if (onGrant && grantedAt !== undefined) {
      onGrant(async (call) => void (await this.run(call, "refund", key, count, String(grantedAt))));
    }
    return toResult(reply);
  }

  async reset(key: string, call: Call): Promise<void> {
    await this.run(call, "reset", key, 0, "");
  }

  private run(
    call: Call,
    action: Action,
    key: string,
    count: number,
    detail: string,
  ): Promise<Reply> {
    const args = [action, this.maxCount, this.windowMicroseconds, String(count), detail];
    return this.runner.run(call, this.timeoutMs, this.nameOf(key), args);
  }
}

/**
 * Keeps counts in Redis, so that every server that uses it shares one limit for each key. Each decision
 * is one atomic script, on Redis's clock. Connecting and closing the client are yours to do.
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): RateLimitStore {
  const runner = runnerFor(client);
  const { prefix = "rate-limit" } = options;
  if (typeof prefix !== "string")
    throw new TypeError(`Cannot ${CREATE}: prefix is ${typeof prefix}, not a string`);
  if (/[\ud800-\udfff]/u.test(prefix))
    throw new SyntaxError(`Cannot ${CREATE}: prefix has a lone surrogate`);
  return {
    countsFor(limit, timeoutMs = Infinity) {
      if (limit.maxCount >= TOTAL_MODULUS)
        throw new RangeError("Cannot limit on Redis: maxCount is 2^52 or more");
      if (limit.windowMs > MAX_WINDOW_MS)
        throw new RangeError("Cannot limit on Redis: the window is over ten years");
      return new RedisCounts(runner, prefix, limit, timeoutMs);
    },
  };
}
