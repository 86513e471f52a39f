import type { Limit } from "@isobase/async/internal";
import { lastGrant } from "../last-grant";
import type { Call, Counts, RateLimitResult, RateLimitStore, Request } from "../store";
import type { RedisClient } from "./client";
import { keyNamer } from "./key-name";
import { type Action, type Reply, TOTAL_MODULUS } from "./script";
import { runnerFor, type ScriptRunner } from "./script-runner";

/** The options of {@link redisStore}. */
export interface RedisStoreOptions {
  /**
   * The start of every key name in Redis. The default is `"rate-limit"`. Use a different prefix for
   * each purpose, because limiters with the same prefix, `maxCount` and window share their counts.
   */
  prefix?: string | undefined;
}

const CREATE = "create a Redis store";

/** Ten years. The end of a window, in microseconds, must be exactly representable as a double. */
const MAX_WINDOW_MS = 315_576_000_000;

function toResult([, available, wait]: Reply): RateLimitResult {
  if (available < 0) {
    return {
      allowed: false,
      remaining: -1 - available,
      retryAfterMs: wait! < 0 ? Infinity : wait! / 1000,
    };
  }
  if (available === 0 && wait !== undefined) return lastGrant(wait / 1000);
  return { allowed: true, remaining: available, retryAfterMs: 0 };
}

function actionOf({ commits, onGrant }: Request): Action {
  if (!commits) return "peek";
  return onGrant ? "reserve" : "take";
}

class RedisCounts implements Counts {
  private readonly nameOf: (key: string) => string;
  private readonly maxCount: string;
  private readonly windowMicroseconds: string;
  /**
   * The key's time to live. It has 1 ms extra, because Redis counts from the start of the current
   * millisecond.
   */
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
 * Creates a store that keeps counts in Redis, so that all servers that use it share one limit for
 * each key. Each decision is one atomic script, which uses Redis's clock.
 *
 * @param client A client of node-redis 4, 5 or 6, ioredis 5 or 6, or iovalkey. You connect and
 *   close it yourself.
 * @throws TypeError if the client is not supported, or `prefix` is not a string.
 * @throws SyntaxError if `prefix` contains a lone surrogate.
 * @example
 * ```ts
 * import { KeyedRateLimiter } from "@isobase/rate-limit";
 * import { type RedisClient, redisStore } from "@isobase/rate-limit/redis";
 *
 * export function createLoginLimiter(client: RedisClient): KeyedRateLimiter {
 *   return new KeyedRateLimiter(5, 60_000, { store: redisStore(client, { prefix: "logins" }) });
 * }
 * ```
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
