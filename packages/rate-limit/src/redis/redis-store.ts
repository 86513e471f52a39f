import type { Limit } from "@isobase/async/internal";
import type { Counts, RateLimitResult, RateLimitStore, Request } from "../store";
import { type Connection, connectionOf, type RedisClient } from "./client";
import { keyNamer } from "./key-name";
import { SCRIPT, SCRIPT_SHA1, TOTAL_MODULUS } from "./script";

/** The options of {@link redisStore}. */
export interface RedisStoreOptions {
  /** Starts the name of every key in Redis. Give each purpose its own. `"rate-limit"` by default. */
  prefix?: string | undefined;
}

const CREATE = "create a Redis store";

/** Ten years. The end of a window, in microseconds, has to stay exact in a double. */
const MAX_WINDOW_MS = 315_576_000_000;

function toResult(reply: unknown): RateLimitResult {
  const [fits, remaining, waitMicroseconds] = (reply as unknown[]).map(Number);
  return {
    allowed: fits === 1,
    remaining,
    retryAfterMs: waitMicroseconds < 0 ? Infinity : waitMicroseconds / 1000,
  };
}

class RedisCounts implements Counts {
  private readonly nameOf: (key: string) => string;
  private readonly settings: [maxCount: string, windowMicroseconds: string];
  private hasAnswered = false;

  constructor(
    private readonly connection: Connection,
    prefix: string,
    private readonly limit: Limit,
  ) {
    this.nameOf = keyNamer(prefix, limit);
    this.settings = [String(limit.maxCount), String(Math.ceil(limit.windowMs * 1000))];
  }

  async decide(request: Request): Promise<RateLimitResult> {
    this.checkConnected();
    const name = this.nameOf(request.key);
    const count = Math.min(request.count, this.limit.maxCount + 1);
    const args = [...this.settings, String(count), request.commits ? "1" : "0"];
    let reply: unknown;
    try {
      reply = await this.connection.runByName(SCRIPT_SHA1, name, args);
    } catch (error) {
      // Redis forgets its scripts on a restart, a failover and SCRIPT FLUSH.
      if (request.isAbandoned || !String((error as Error).message).includes("NOSCRIPT"))
        throw error;
      reply = await this.connection.runByText(SCRIPT, name, args);
    }
    this.hasAnswered = true;
    return toResult(reply);
  }

  async reset(key: string): Promise<void> {
    this.checkConnected();
    await this.connection.delete(this.nameOf(key));
  }

  /** A queued command would count long after its caller had gone. Only the first connection is waited for. */
  private checkConnected(): void {
    if (this.hasAnswered && !this.connection.isReady()) throw new Error("Redis is not connected");
  }
}

/**
 * Keeps counts in Redis, so that every server that uses it shares one limit for each key. Each decision
 * is one atomic script, on Redis's clock. Connecting and closing the client are yours to do.
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): RateLimitStore {
  const connection = connectionOf(client);
  const { prefix = "rate-limit" } = options;
  if (typeof prefix !== "string")
    throw new TypeError(`Cannot ${CREATE}: prefix is ${typeof prefix}, not a string`);
  if (/[\ud800-\udfff]/u.test(prefix))
    throw new SyntaxError(`Cannot ${CREATE}: prefix has a lone surrogate`);
  return {
    countsFor(limit) {
      if (limit.maxCount >= TOTAL_MODULUS)
        throw new RangeError("Cannot limit on Redis: maxCount is 2^52 or more");
      if (limit.windowMs > MAX_WINDOW_MS)
        throw new RangeError("Cannot limit on Redis: the window is over ten years");
      return new RedisCounts(connection, prefix, limit);
    },
  };
}
