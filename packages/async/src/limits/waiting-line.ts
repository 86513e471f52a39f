import { abortable, type AbortSignalLike } from "@isobase/core";
import { Link, LinkedList } from "../linked-list";
import { startTimeout } from "../timers/long-timeout";
import type { Limit } from "./sliding-window";

/** Someone who waits for `count` things. Settling takes them out of the line. */
export interface Waiter<Result> {
  readonly count: number;
  /** How many had joined before. */
  readonly arrival: number;
  resolve(result: Result): void;
  reject(reason: unknown): void;
}

/**
 * Callers waiting for room under a limit, first come, first served. The line keeps their order and
 * the timers; its owner's `serve` settles those at the front, and says when to call it again.
 */
export class WaitingLine<Result> {
  /** How many have ever joined. */
  arrivals = 0;
  private readonly waiters = new LinkedList<Waiter<Result>>();
  private totalCount = 0;
  private hasHadWeights = false;
  private cancelAlarm: (() => void) | undefined;

  /** `serve` is called when someone joins or aborts, and when the time given to `wakeIn` is up. */
  constructor(
    private readonly limit: Limit,
    private readonly serve: () => void,
  ) {}

  get first(): Waiter<Result> | undefined {
    return this.waiters.oldest;
  }

  join(count: number, signal: AbortSignalLike | undefined): Promise<Result> {
    let hasJoined = false;
    const turn = abortable<Result>(signal, (resolve, reject) => {
      const leave = this.enter({ count, arrival: this.arrivals++, resolve, reject });
      hasJoined = true;
      return () => {
        leave();
        // A lighter waiter may fit where the one who gave up did not.
        if (signal?.aborted) queueMicrotask(this.serve);
      };
    });
    if (hasJoined) this.serve();
    return turn;
  }

  /**
   * When `count` more, of `maxCount` at most, would be served at the back of the line: so many `windows`
   * after the grants made so far leave this much `room`. Each thing follows the one `maxCount` places
   * before it by a window, and that one is served with the last thing of its waiter.
   */
  forecast(count: number): { room: number; windows: number } {
    const { maxCount } = this.limit;
    let place = this.totalCount + count;
    if (!this.hasHadWeights) {
      const windows = Math.ceil(place / maxCount) - 1;
      return { room: place - windows * maxCount, windows };
    }

    let windows = 0;
    let end = this.totalCount;
    for (const waiter of this.waiters.newestFirst()) {
      if (place <= maxCount) break;
      if (end - waiter.count < place - maxCount) {
        place = end;
        windows++;
      }
      end -= waiter.count;
    }
    return { room: place, windows };
  }

  /** Has `serve` called after `waitMs`, in place of any earlier request. */
  wakeIn(waitMs: number): void {
    this.cancelAlarm?.();
    this.cancelAlarm = startTimeout(this.serve, waitMs);
  }

  rejectAll(reason: unknown): void {
    while (this.first) this.first.reject(reason);
  }

  /** Returns the function that takes the waiter out again. */
  private enter(waiter: Waiter<Result>): () => void {
    const link = this.waiters.append(new Link(waiter));
    this.totalCount += waiter.count;
    this.hasHadWeights ||= waiter.count !== 1;
    const cancelBackstop = this.startBackstop();
    return () => {
      cancelBackstop();
      this.waiters.remove(link);
      this.totalCount -= waiter.count;
      if (!this.first) this.cancelAlarm?.();
    };
  }

  /**
   * Each waiter has a timer of its own, for when its turn should be over. On Workers a timer ends with
   * the request that set it, and a request that has none is ended as hung.
   */
  private startBackstop(): () => void {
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
