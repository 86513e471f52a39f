import { type Limit, WaitingLine } from "@isobase/async/internal";
import type { AbortSignalLike } from "@isobase/core";
import type { GuardedCounts } from "./guarded-counts";
import type { RateLimitResult, Request } from "./store";

type Answer = RateLimitResult | Promise<RateLimitResult>;

/** Someone who will not wait for room, but has to learn first whether those before them must. */
interface Newcomer {
  readonly request: Request;
  /** How many had joined the line before it came. */
  readonly arrival: number;
  resolve(answer: Answer): void;
  reject(error: unknown): void;
}

/** Those who wait for one key. Only the first asks the store, and then sleeps for as long as it says. */
export class KeyLine {
  private readonly waiters: WaitingLine<RateLimitResult>;
  /** In order of arrival. There are some only while the line is being served. */
  private readonly newcomers = new Set<Newcomer>();
  /** Whether the first waiter has been told to wait. */
  private isBlocked = false;
  private isServing = false;
  /** Whether something has happened since the question now under way was asked. */
  private isStale = false;

  constructor(
    private readonly key: string,
    private readonly counts: GuardedCounts,
    private readonly limit: Limit,
    private readonly onEmpty: () => void,
  ) {
    this.waiters = new WaitingLine(limit, () => this.serve());
  }

  get isEmpty(): boolean {
    return !this.waiters.first && this.newcomers.size === 0;
  }

  join(count: number, signal: AbortSignalLike | undefined): Promise<RateLimitResult> {
    if (!this.waiters.first) this.isBlocked = false;
    return this.waiters.join(count, signal);
  }

  /** The answer for someone who does not wait for room, and may not take what the line is waiting for. */
  decide(request: Request): Answer {
    if (this.isEmpty) return this.counts.decide(request);
    if (this.isBlocked && this.waiters.first) return this.refuse(request);
    // A line that is neither empty nor blocked is being served, and that answers its newcomers.
    return new Promise((resolve, reject) => {
      this.newcomers.add({ request, arrival: this.waiters.arrivals, resolve, reject });
    });
  }

  serve(): void {
    this.isStale = true;
    if (this.isServing) return;
    this.isServing = true;
    void this.serveInTurn();
  }

  rejectAll(error: unknown): void {
    this.waiters.rejectAll(error);
    for (const newcomer of this.newcomers) newcomer.reject(error);
    this.newcomers.clear();
  }

  private async serveInTurn(): Promise<void> {
    let failure: Error | undefined;
    try {
      failure = await this.serveUntilBlocked();
    } catch (error) {
      failure = error as Error;
      this.waiters.rejectAll(error);
    }
    this.answerNewcomers(Infinity, failure);
    this.isServing = false;
    if (this.isEmpty) this.onEmpty();
    else if (this.isStale) this.serve();
  }

  /**
   * One failure of the store stands for all who are waiting, so that none waits out a timeout for each.
   * Returns that failure, if there was one.
   */
  private async serveUntilBlocked(): Promise<Error | undefined> {
    let failure: Error | undefined;
    while (this.waiters.first) {
      const waiter = this.waiters.first;
      this.answerNewcomers(waiter.arrival, failure);
      this.isStale = false;
      const result = await this.ask({ key: this.key, count: waiter.count, commits: true }, failure);
      failure = result.storeError;
      // A wait that resolves means that the caller may go ahead, so a denial has to reject.
      if (failure && this.counts.policy === "deny") throw failure;

      // One who has left meanwhile holds nobody up.
      this.isBlocked = !result.allowed && waiter === this.waiters.first;
      if (result.allowed) waiter.resolve(result);
      if (!this.isBlocked) continue;
      this.waiters.wakeIn(result.retryAfterMs);
      break;
    }
    return failure;
  }

  /** Answers those who came before the waiter with this arrival. */
  private answerNewcomers(arrival: number, failure: Error | undefined): void {
    for (const newcomer of this.newcomers) {
      if (newcomer.arrival > arrival) return;
      this.newcomers.delete(newcomer);
      const isBehind = (this.waiters.first?.arrival ?? Infinity) < newcomer.arrival;
      const { request } = newcomer;
      newcomer.resolve(isBehind ? this.refuse(request, failure) : this.ask(request, failure));
    }
  }

  private async ask(request: Request, failure: Error | undefined): Promise<RateLimitResult> {
    return failure ? this.counts.decideWithoutStore(request, failure) : this.counts.decide(request);
  }

  /** Says when the request would fit, were it to wait behind everyone. */
  private async refuse({ key, count }: Request, failure?: Error): Promise<RateLimitResult> {
    const { room, windows } = this.waiters.forecast(count);
    const result = await this.ask({ key, count: room, commits: false }, failure);
    const retryAfterMs = Math.max(result.retryAfterMs + windows * this.limit.windowMs, 1);
    return { ...result, allowed: false, remaining: 0, retryAfterMs };
  }
}
