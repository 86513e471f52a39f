import type { Limit } from "@isobase/async/internal";
import { namedError } from "@isobase/core/internal";
import { privateCounts } from "./memory-store";
import { startStoreTimeout } from "./store-timeout";
import type { Call, Counts, RateLimitResult, Request, Refund } from "./store";

/**
 * What a call does when the store fails or times out. See `KeyedRateLimiterOptions.onStoreError`.
 */
export type StoreErrorPolicy = "reject" | "allow" | "deny" | "local";

/** The longest `retryAfterMs` of a call that is denied because the store has failed. */
const OUTAGE_RETRY_MS = 1000;

function storeError(cause: unknown): Error {
  // On Node 20, a refused connection can be an error with an empty message and only a `code`.
  const { message, code } = Object(cause) as { message?: string; code?: string };
  const reason = message || code || String(cause);
  return namedError("RateLimitStoreError", `Cannot use the rate limit's store: ${reason}`, {
    cause,
  });
}

/**
 * Wraps a store's counts. It adds a timeout to each call, and applies `onStoreError` when a call
 * fails.
 */
export class GuardedCounts {
  private local: Counts | undefined;

  constructor(
    private readonly counts: Counts,
    private readonly limit: Limit,
    readonly policy: StoreErrorPolicy,
    private readonly timeoutMs: number,
  ) {}

  decide(request: Request): RateLimitResult | Promise<RateLimitResult> {
    let answer: ReturnType<Counts["decide"]>;
    try {
      answer = this.counts.decide(request);
    } catch (error) {
      return this.decideWithoutStore(request, storeError(error));
    }
    if (!("then" in answer)) return answer;
    return this.withTimeout(request, answer).catch((error: Error) =>
      this.decideWithoutStore(request, error),
    );
  }

  /** Answers a request according to the policy, after the store has failed with `error`. */
  decideWithoutStore(request: Request, error: Error): RateLimitResult {
    const fits = request.count <= this.limit.maxCount;
    if (this.policy === "reject") throw error;
    if (this.policy === "local")
      return { ...this.decideLocally(request, error), storeError: error };
    if (this.policy === "allow" && fits)
      return { allowed: true, remaining: 0, retryAfterMs: 0, storeError: error };
    const retryAfterMs = fits ? Math.min(this.limit.windowMs, OUTAGE_RETRY_MS) : Infinity;
    return { allowed: false, remaining: 0, retryAfterMs, storeError: error };
  }

  /**
   * Rejects on a failure under every policy, because there is no result that could report the
   * error.
   */
  async reset(key: string): Promise<void> {
    void this.local?.reset(key);
    return this.perform((call) => this.counts.reset(key, call));
  }

  /**
   * Gives permits back. If the store fails, this rejects under the policy "reject". Under the other
   * policies the failure is ignored, and the permits stay counted until they expire.
   */
  async refund(refund: Refund): Promise<void> {
    await this.perform(refund).catch((error: unknown) => {
      if (this.policy === "reject") throw error;
    });
  }

  release(): void {
    this.counts.release?.();
    this.local?.release?.();
  }

  private decideLocally(request: Request, error: Error): RateLimitResult {
    this.local ??= privateCounts(this.limit);
    try {
      return this.local.decide(request) as RateLimitResult;
    } catch {
      // The local store has reached `maxKeys`. Report the original failure.
      throw error;
    }
  }

  private perform(action: (call: Call) => void | Promise<void>): Promise<void> {
    const call = {};
    const performing = async (): Promise<void> => action(call);
    return this.withTimeout(call, performing());
  }

  private withTimeout<T>(call: Call, answer: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stopWaiting = startStoreTimeout(call, this.timeoutMs, () => {
        fail(
          namedError("TimeoutError", `it did not answer within ${this.timeoutMs} ms (timeoutMs)`),
        );
      });
      const fail = (error: unknown): void => {
        stopWaiting();
        call.isAbandoned = true;
        reject(storeError(error));
      };
      answer.then((value) => {
        stopWaiting();
        resolve(value);
      }, fail);
    });
  }
}
