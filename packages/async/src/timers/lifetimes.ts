import { Link, LinkedList } from "../linked-list";
import { startTimeout } from "./long-timeout";

/** Owners sweep before every read, so the timer only frees memory, and need not be prompt. */
const MIN_SWEEP_INTERVAL_MS = 100;

/** A handle on one key's lifetime. */
export type Lifetime<Key> = Link<{ readonly key: Key; endsAt: number }>;

/** Keys that each live for one fixed time. A single timer, which lets the process exit, ends them. */
export class Lifetimes<Key> {
  /** The lifetimes are all of one length, so the oldest ends first. */
  private readonly running = new LinkedList<Lifetime<Key>["value"]>();
  private cancelTimer: (() => void) | undefined;

  constructor(
    private readonly durationMs: number,
    private readonly clock: () => number,
    private readonly onExpire: (key: Key) => void,
  ) {}

  start(key: Key, now: number = this.clock()): Lifetime<Key> {
    const lifetime = this.running.append(new Link({ key, endsAt: now + this.durationMs }));
    this.scheduleSweep(now);
    return lifetime;
  }

  /** Starts a running lifetime again. */
  renew(lifetime: Lifetime<Key>, now: number): void {
    lifetime.value.endsAt = now + this.durationMs;
    this.running.moveToBack(lifetime);
  }

  /** Forgets a running lifetime, without `onExpire`. */
  cancel(lifetime: Lifetime<Key>): void {
    this.running.remove(lifetime);
  }

  clear(): void {
    this.running.clear();
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }

  /** Ends every lifetime that is over, and returns the time that it went by. */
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
      // Fake timers installed meanwhile belong to a test that never asked for a timer from us.
      if (setTimeout === setTimer) this.scheduleSweep(this.sweep());
    };
    const waitMs = Math.max(next.endsAt - now, MIN_SWEEP_INTERVAL_MS);
    this.cancelTimer = startTimeout(sweepAgain, waitMs, { keepsProcessAlive: false });
  }
}
