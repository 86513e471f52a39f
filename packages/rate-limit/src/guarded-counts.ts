import { type Limit, startTimeout } from "@isobase/async/internal";
import { namedError } from "@isobase/core/internal";
import { memoryStore } from "./memory-store";
import type { Counts, RateLimitResult, Request } from "./store";

/** What a call does when the store fails or is too slow: reject, or answer with `storeError` set. */
export type StoreErrorPolicy = "reject" | "allow" | "deny" | "local";

/** When a caller who is denied because the store is down is told to try again. */
const OUTAGE_RETRY_MS = 1000;

function storeError(cause: unknown): Error {
  // Node gives a refused connection an empty message, and its reason as a code.
  const { message, code } = Object(cause) as { message?: string; code?: string };
  const reason = message || code || String(cause);
  return namedError("RateLimitStoreError", `Cannot use the rate limit's store: ${reason}`, {
    cause,
  });
}

/** A store's counts, with a time limit on each call and a policy for when one fails. */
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
    return this.inTime(answer).catch((error: Error) => {
      request.isAbandoned = true;
      return this.decideWithoutStore(request, error);
    });
  }

  /** What the policy says, given that the store has failed with `error`. */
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

  /** Rejects on a failure whatever the policy, since it has no result that could show one. */
  async reset(key: string): Promise<void> {
    void this.local?.reset(key);
    const resetting = async (): Promise<void> => this.counts.reset(key);
    return this.inTime(resetting());
  }

  release(): void {
    this.counts.release?.();
    this.local?.release?.();
  }

  private decideLocally(request: Request, error: Error): RateLimitResult {
    this.local ??= memoryStore().countsFor(this.limit);
    try {
      return this.local.decide(request) as RateLimitResult;
    } catch {
      // The local counts are full too.
      throw error;
    }
  }

  private inTime<T>(answer: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const cancel = startTimeout(() => {
        fail(
          namedError("TimeoutError", `it did not answer within ${this.timeoutMs} ms (timeoutMs)`),
        );
      }, this.timeoutMs);
      const fail = (error: unknown): void => {
        cancel();
        reject(storeError(error));
      };
      answer.then((value) => {
        cancel();
        resolve(value);
      }, fail);
    });
  }
}
