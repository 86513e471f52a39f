import { type Limit, WaitingLine } from "@isobase/async/internal";
import type { GuardedCounts } from "./guarded-counts";
import type { RateLimitResult } from "./store";

/** Those who wait for one key. Only the first asks the store, and then sleeps for as long as it says. */
export class KeyLine {
  readonly waiters: WaitingLine<RateLimitResult>;
  /** Whether the first waiter has been told to wait, so that a newcomer would be overtaking. */
  isBlocked = false;
  private isServing = false;
  /** Whether something has happened since the question now under way was asked. */
  private isStale = false;

  constructor(
    private readonly key: string,
    private readonly counts: GuardedCounts,
    limit: Limit,
    private readonly onEmpty: () => void,
  ) {
    this.waiters = new WaitingLine(limit, () => this.serve());
  }

  serve(): void {
    this.isStale = true;
    if (this.isServing) return;
    this.isServing = true;
    void this.serveInTurn();
  }

  private async serveInTurn(): Promise<void> {
    try {
      await this.serveUntilBlocked();
    } catch (error) {
      this.waiters.rejectAll(error);
    }
    this.isServing = false;
    if (this.waiters.first && this.isStale) this.serve();
    else if (!this.waiters.first) this.onEmpty();
  }

  /** One failure of the store stands for all who are waiting, so that none waits out a timeout for each. */
  private async serveUntilBlocked(): Promise<void> {
    let failure: Error | undefined;
    while (this.waiters.first) {
      const waiter = this.waiters.first;
      const request = { key: this.key, count: waiter.count, commits: true };
      this.isStale = false;
      const result = failure
        ? this.counts.decideWithoutStore(request, failure)
        : await this.counts.decide(request);
      failure = result.storeError;
      // A wait that resolves means that the caller may go ahead, so a denial has to reject.
      if (failure && this.counts.policy === "deny") throw failure;

      this.isBlocked = !result.allowed;
      if (result.allowed) waiter.resolve(result);
      else if (this.waiters.first) return this.waiters.wakeIn(result.retryAfterMs);
    }
  }
}
