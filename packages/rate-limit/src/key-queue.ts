import { type Limit, WaitQueue } from "@isobase/async/internal";
import type { AbortSignalLike } from "@isobase/core";
import type { GuardedCounts } from "./guarded-counts";
import type { RateLimitResult, Request } from "./store";

type Answer = RateLimitResult | Promise<RateLimitResult>;

/**
 * A call of `tryAcquire`, `reserve` or `peek`. It does not wait for permits, but it cannot be
 * answered until the store has said whether the earlier `acquire` calls fit.
 */
interface PendingCheck {
  readonly request: Request;
  /** How many waiters had joined the queue before this call was made. */
  readonly arrival: number;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/**
 * The queue of `acquire` calls for one key. Only the first waiter asks the store. If the store
 * refuses, the queue sleeps for the `retryAfterMs` of that answer, and then asks again.
 */
export class KeyQueue {
  private readonly waiters: WaitQueue<RateLimitResult>;
  /** In the order of the calls. The set is empty unless the queue is being served. */
  private readonly checks = new Set<PendingCheck>();
  /** Whether the store has refused the first waiter. */
  private isBlocked = false;
  private isServing = false;
  /**
   * Whether `serve` was called again while we were waiting for the store. The store's answer may
   * then be out of date, so the store must be asked again.
   */
  private mustServeAgain = false;

  constructor(
    private readonly key: string,
    private readonly counts: GuardedCounts,
    private readonly limit: Limit,
    private readonly onEmpty: () => void,
  ) {
    this.waiters = new WaitQueue(limit, () => this.serve());
  }

  get isEmpty(): boolean {
    return !this.waiters.first && this.checks.size === 0;
  }

  join(count: number, signal: AbortSignalLike | undefined): Promise<RateLimitResult> {
    if (!this.waiters.first) this.isBlocked = false;
    return this.waiters.join(count, signal);
  }

  /** Answers a call that does not wait for permits. It may not take permits that a waiter needs. */
  decide(request: Request): Answer {
    if (this.isEmpty) return this.counts.decide(request);
    if (this.isBlocked && this.waiters.first) return this.refuse(request);
    // The queue is neither empty nor blocked, so it is being served. `serveOnce` will answer this
    // call.
    return new Promise((resolve, reject) => {
      this.checks.add({ request, arrival: this.waiters.arrivals, resolve, reject });
    });
  }

  /**
   * Grants permits to the waiters that fit. If that is already in progress, it is repeated
   * afterwards.
   */
  serve(): void {
    this.mustServeAgain = true;
    if (this.isServing) return;
    this.isServing = true;
    void this.serveOnce();
  }

  rejectAll(error: unknown): void {
    this.waiters.rejectAll(error);
    for (const check of this.checks) check.reject(error);
    this.checks.clear();
  }

  private async serveOnce(): Promise<void> {
    let failure: Error | undefined;
    try {
      failure = await this.serveUntilBlocked();
    } catch (error) {
      failure = error as Error;
      this.waiters.rejectAll(error);
    }
    this.answerChecks(Infinity, failure);
    this.isServing = false;
    if (this.isEmpty) this.onEmpty();
    else if (this.mustServeAgain) this.serve();
  }

  /**
   * Asks the store for each waiter in order, until one is refused. If the store fails, the same
   * failure is applied to the remaining waiters, so that they do not each wait for a timeout.
   * Returns that failure, if there was one.
   */
  private async serveUntilBlocked(): Promise<Error | undefined> {
    let failure: Error | undefined;
    while (this.waiters.first) {
      const waiter = this.waiters.first;
      this.answerChecks(waiter.arrival, failure);
      this.mustServeAgain = false;
      const result = await this.ask({ key: this.key, count: waiter.count, commits: true }, failure);
      failure = result.storeError;
      // A resolved `acquire` tells the caller to go ahead, so under "deny" it has to reject.
      if (failure && this.counts.policy === "deny") throw failure;

      // A waiter that was aborted while the store was answering does not block the queue.
      this.isBlocked = !result.allowed && waiter === this.waiters.first;
      if (result.allowed) waiter.resolve(result);
      if (!this.isBlocked) continue;
      this.waiters.wakeIn(result.retryAfterMs);
      break;
    }
    return failure;
  }

  /** Answers the checks that were made before the waiter with this `arrival` number joined. */
  private answerChecks(arrival: number, failure: Error | undefined): void {
    for (const check of this.checks) {
      if (check.arrival > arrival) return;
      this.checks.delete(check);
      const isBehind = (this.waiters.first?.arrival ?? Infinity) < check.arrival;
      const { request } = check;
      check.resolve(isBehind ? this.refuse(request, failure) : this.ask(request, failure));
    }
  }

  private async ask(request: Request, failure: Error | undefined): Promise<RateLimitResult> {
    return failure ? this.counts.decideWithoutStore(request, failure) : this.counts.decide(request);
  }

  /**
   * Refuses a request because waiters are ahead of it. `retryAfterMs` is the time that it would
   * wait if it joined the back of the queue. `WaitQueue.forecast` in @isobase/async explains the
   * calculation.
   */
  private async refuse({ key, count }: Request, failure?: Error): Promise<RateLimitResult> {
    const { room, windows } = this.waiters.forecast(count);
    const result = await this.ask({ key, count: room, commits: false }, failure);
    const retryAfterMs = Math.max(result.retryAfterMs + windows * this.limit.windowMs, 1);
    return { ...result, allowed: false, remaining: 0, retryAfterMs };
  }
}
