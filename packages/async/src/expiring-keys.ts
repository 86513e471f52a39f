import { KeyedQueue } from "./keyed-queue";
import { startTimeout } from "./long-timeout";

/** Owners sweep before every read, so the timer only frees memory, and need not be prompt. */
const MIN_SWEEP_INTERVAL_MS = 100;

/** Keys that each live for one fixed time. A single timer, which lets the process exit, frees them. */
export class ExpiringKeys<Key> {
  readonly #deadlines = new KeyedQueue<Key, number>();
  readonly #lifetimeMs: number;
  readonly #now: () => number;
  readonly #onExpire: ((key: Key) => void) | undefined;
  #cancelTimer: (() => void) | undefined;

  constructor(lifetimeMs: number, now: () => number, onExpire?: (key: Key) => void) {
    this.#lifetimeMs = lifetimeMs;
    this.#now = now;
    this.#onExpire = onExpire;
  }

  get size(): number {
    return this.#deadlines.size;
  }

  has(key: Key): boolean {
    return this.#deadlines.get(key) !== undefined;
  }

  /** Starts the key's lifetime, or starts it again. */
  renew(key: Key): void {
    this.#deadlines.push(key, this.#now() + this.#lifetimeMs);
    this.#scheduleSweep();
  }

  delete(key: Key): void {
    this.#deadlines.delete(key);
  }

  clear(): void {
    this.#deadlines.clear();
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }

  sweep(): void {
    const now = this.#now();
    for (let entry; (entry = this.#deadlines.oldest) && entry.value <= now;) {
      this.#deadlines.delete(entry.key);
      this.#onExpire?.(entry.key);
    }
  }

  #scheduleSweep(): void {
    const next = this.#deadlines.oldest;
    if (this.#cancelTimer || !next) return;
    const sweepAgain = (): void => {
      this.#cancelTimer = undefined;
      this.sweep();
      this.#scheduleSweep();
    };
    this.#cancelTimer = startTimeout(
      sweepAgain,
      Math.max(next.value - this.#now(), MIN_SWEEP_INTERVAL_MS),
      false,
    );
  }
}
