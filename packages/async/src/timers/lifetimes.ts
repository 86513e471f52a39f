import { Link, LinkedList } from "../linked-list";
import { startBackgroundTimeout } from "./background-timeout";

/**
 * The shortest delay of the cleanup timer. Users of `Lifetimes` call `sweep` before every read, so
 * the timer only frees memory, and it does no harm if it is late.
 */
const MIN_SWEEP_INTERVAL_MS = 100;

/** A handle with which one key's lifetime can be renewed or cancelled. */
export type Lifetime<Key> = Link<{ readonly key: Key; endsAt: number }>;

/**
 * Expires keys after a fixed duration, and calls `onExpire` for each. All keys share one timer,
 * which does not keep the process alive.
 */
export class Lifetimes<Key> {
  /** All lifetimes have the same duration, so this list is also in order of expiry. */
  private readonly running = new LinkedList<Lifetime<Key>["value"]>();
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly durationMs: number,
    private readonly clock: () => number,
    private readonly onExpire: (key: Key) => void,
  ) {}

  /** Starts a lifetime for `key`, which ends `durationMs` after `now`. */
  start(key: Key, now: number = this.clock()): Lifetime<Key> {
    const lifetime = this.running.append(new Link({ key, endsAt: now + this.durationMs }));
    this.scheduleSweep(now);
    return lifetime;
  }

  /** Restarts a lifetime that has not ended yet, so that it ends `durationMs` after `now`. */
  renew(lifetime: Lifetime<Key>, now: number): void {
    lifetime.value.endsAt = now + this.durationMs;
    this.running.moveToBack(lifetime);
  }

  /** Removes a lifetime that has not ended yet, without calling `onExpire`. */
  cancel(lifetime: Lifetime<Key>): void {
    this.running.remove(lifetime);
  }

  clear(): void {
    this.running.clear();
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  /**
   * Expires every key whose lifetime has ended. Returns the current time, as read from the clock.
   */
  sweep(): number {
    const now = this.clock();
    while (this.running.oldest && this.running.oldest.endsAt <= now) {
      this.onExpire(this.running.shift().key);
    }
    return now;
  }

  private scheduleSweep(now: number): void {
    const next = this.running.oldest;
    if (this.cancelTimer || !next) return;
    const setTimer = setTimeout;
    const sweepAgain = (): void => {
      this.cancelTimer = undefined;
      // If `setTimeout` has been replaced, a test has installed fake timers since this timer was
      // set. Do not add a timer to that test's clock. The next `start` sets a new timer.
      if (setTimeout === setTimer) this.scheduleSweep(this.sweep());
    };
    const waitMs = Math.max(next.endsAt - now, MIN_SWEEP_INTERVAL_MS);
    this.cancelTimer = startBackgroundTimeout(sweepAgain, waitMs);
  }
}
