import type { Limit } from "@isobase/async/internal";
import { namedError } from "@isobase/core/internal";
import { privateCounts } from "./memory-store";
import { waitPatiently } from "./patience";
import type { Call, Counts, RateLimitResult, Request, TakeBack } from "./store";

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
    return this.inTime(request, answer).catch((error: Error) =>
      this.decideWithoutStore(request, error),
    );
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
    return this.perform((call) => this.counts.reset(key, call));
  }

  /** Unless the policy is to reject, a failure only leaves the grant to expire. */
  async takeBack(takeBack: TakeBack): Promise<void> {
    await this.perform(takeBack).catch((error: unknown) => {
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
      // The local counts are full too.
      throw error;
    }
  }

  private perform(action: (call: Call) => void | Promise<void>): Promise<void> {
    const call = {};
    const performing = async (): Promise<void> => action(call);
    return this.inTime(call, performing());
  }

  private inTime<T>(call: Call, answer: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stopWaiting = waitPatiently(call, this.timeoutMs, () => {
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
