import { KeyedRateLimiter, type RateLimitStore } from "@isobase/rate-limit";
import { redisStore } from "@isobase/rate-limit/redis";

/** The page uploads on every keystroke, so the limit is high enough for fast typing. */
const DEFAULT_UPLOADS_PER_MINUTE = 900;

async function storeAt(url: string): Promise<RateLimitStore> {
  const { Redis } = await import("ioredis");
  const client = new Redis(url).on("error", ({ message }: Error) =>
    console.error(`Redis: ${message}`),
  );
  return redisStore(client, { prefix: "playground-uploads" });
}

/**
 * Creates the limiter for uploads. With `REDIS_URL`, all instances of the server share one limit.
 * While Redis cannot be reached, each instance counts its own uploads.
 */
export async function createUploadLimiter({
  REDIS_URL,
  UPLOADS_PER_MINUTE,
}: NodeJS.ProcessEnv): Promise<KeyedRateLimiter> {
  return new KeyedRateLimiter(Number(UPLOADS_PER_MINUTE ?? DEFAULT_UPLOADS_PER_MINUTE), 60_000, {
    store: REDIS_URL ? await storeAt(REDIS_URL) : undefined,
    onStoreError: "local",
    timeoutMs: 5000,
  });
}
