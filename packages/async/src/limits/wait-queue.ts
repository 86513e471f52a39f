import { abortable, type AbortSignalLike } from "@isobase/core";
import { Link, LinkedList } from "../linked-list";
import { startTimeout } from "../timers/start-timeout";
import type { Limit } from "./sliding-window";

/**
 * A queued caller that needs `count` permits. `resolve` and `reject` also remove it from the queue.
 */
export interface Waiter<Result> {
  readonly count: number;
  /** A sequence number: how many callers had joined the queue before this one. */
  readonly arrival: number;
  resolve(result: Result): void;
  reject(reason: unknown): void;
}

/**
 * A first-in, first-out queue of callers that wait for permits. The queue keeps the order and the
 * timers, but does not count permits. Its owner does that in the `serve` callback, which resolves
 * the waiters at the front and then calls `wakeIn` to say when the next waiter will fit.
 */
export class WaitQueue<Result> {
  /** How many callers have ever joined the queue. */
  arrivals = 0;
  /** How many callers are in the queue now. */
  size = 0;
  private readonly waiters = new LinkedList<Waiter<Result>>();
  /** The number of permits that all queued callers need together. */
  private totalCount = 0;
  /** Whether any caller has asked for a count other than 1. If not, `forecast` is O(1). */
  private hasHadWeights = false;
  private cancelWakeUp: (() => void) | undefined;

  /** `serve` is called when a caller joins or aborts, and when one of the queue's timers fires. */
  constructor(
    private readonly limit: Limit,
    private readonly serve: () => void,
  ) {}

  get first(): Waiter<Result> | undefined {
    return this.waiters.oldest;
  }

  /**
   * Adds a caller at the back. The promise settles when the caller is served, rejected or aborted.
   */
  join(count: number, signal: AbortSignalLike | undefined): Promise<Result> {
    let hasJoined = false;
    const served = abortable<Result>(signal, (resolve, reject) => {
      const leave = this.enter({ count, arrival: this.arrivals++, resolve, reject });
      hasJoined = true;
      return () => {
        leave();
        // The next waiter may need fewer permits than the aborted one, and so may fit already.
        if (signal?.aborted) queueMicrotask(this.serve);
      };
    });
    if (hasJoined) this.serve();
    return served;
  }

  /**
   * Predicts when a new caller that needs `count` permits (at most `maxCount`) would be served, if
   * it joined the back of the queue. The answer has two parts: wait until `room` permits are free,
   * counting only the grants that have been made so far, and then wait `windows` whole windows
   * more.
   *
   * Number the queued permits 1, 2, 3 and so on. Permit `p` cannot be granted until permit `p -
   * maxCount` has expired, which is one window after that permit was granted. A caller gets all of
   * its permits at once, so they are granted when the last of them fits. The loop follows this
   * chain backwards, one window for each step, until it reaches a permit within the first
   * `maxCount`. That permit depends only on grants that have already been made.
   *
   * For example, `maxCount` is 3, caller A is queued for 2 permits (1 and 2), and the new caller
   * needs 2 (3 and 4). Permit 4 has to wait until permit 1 expires. Permit 1 belongs to A, which is
   * served when 2 permits are free. So the result is `{ room: 2, windows: 1 }`.
   */
  forecast(count: number): { room: number; windows: number } {
    const { maxCount } = this.limit;
    let position = this.totalCount + count;
    if (!this.hasHadWeights) {
      // Every waiter needs one permit, so each step of the chain goes back exactly `maxCount`.
      const windows = Math.ceil(position / maxCount) - 1;
      return { room: position - windows * maxCount, windows };
    }

    let windows = 0;
    // The number of the last permit of `waiter`.
    let end = this.totalCount;
    for (const waiter of this.waiters.newestFirst()) {
      if (position <= maxCount) break;
      const ownsBlockingPermit = end - waiter.count < position - maxCount;
      if (ownsBlockingPermit) {
        position = end;
        windows++;
      }
      end -= waiter.count;
    }
    return { room: position, windows };
  }

  /** Sets a timer that calls `serve` after `waitMs`. It replaces the timer of any earlier call. */
  wakeIn(waitMs: number): void {
    this.cancelWakeUp?.();
    this.cancelWakeUp = startTimeout(this.serve, waitMs);
  }

  rejectAll(reason: unknown): void {
    while (this.first) this.first.reject(reason);
  }

  /** Appends the waiter, and returns a function that removes it again. */
  private enter(waiter: Waiter<Result>): () => void {
    const link = this.waiters.append(new Link(waiter));
    this.size++;
    this.totalCount += waiter.count;
    this.hasHadWeights ||= waiter.count !== 1;
    const cancelFallbackTimer = this.startFallbackTimer();
    return () => {
      cancelFallbackTimer();
      this.waiters.remove(link);
      this.size--;
      this.totalCount -= waiter.count;
      if (!this.first) this.cancelWakeUp?.();
    };
  }

  /**
   * Starts a timer for one waiter, which calls `serve` at about the time when the waiter should
   * have been served, and repeats. Returns a function that stops the timer.
   *
   * The shared timer of `wakeIn` is not enough on Cloudflare Workers. There a timer is dropped when
   * the request that set it ends, and a waiting request with no timer of its own is cancelled as
   * hung. tooling/runtimes/test/workerd.test.ts shows this.
   */
  private startFallbackTimer(): () => void {
    const { maxCount, windowMs } = this.limit;
    const waitMs = Math.ceil(this.totalCount / maxCount || 1) * windowMs + 1;
    const wake = (): void => {
      cancel = startTimeout(wake, waitMs);
      this.serve();
    };
    let cancel = startTimeout(wake, waitMs);
    return () => cancel();
  }
}
