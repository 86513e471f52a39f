import type { AbortOptions } from "@isobase/core";
import { checkCount } from "@isobase/core/internal";
import { Permits } from "./permits";

const state = Symbol("state");

interface KeyedState<Key> {
  readonly count: number;
  readonly permitsByKey: Map<Key, Permits>;
}

/**
 * Lets at most `count` jobs run at once for each key, such as a file's path. Keys are compared as
 * in a Map. A key takes memory only while it has jobs. `new KeyedSemaphore(1)` is a mutex for each
 * key, and is not re-entrant.
 *
 * @example
 * ```ts
 * import { delay, KeyedSemaphore } from "@isobase/async";
 *
 * const locks = new KeyedSemaphore<string>(1);
 * const jobs = ["a.txt", "a.txt", "b.txt"].map((path) => locks.run(path, () => delay(10)));
 * locks.size; // => 2
 * await Promise.all(jobs);
 * locks.size; // => 0
 * ```
 */
export class KeyedSemaphore<Key = unknown> {
  private readonly [state]: KeyedState<Key>;

  /**
   * Creates a semaphore with no keys in use.
   *
   * @param count The number of permits for each key: an integer from 1, or Infinity.
   * @throws TypeError if `count` is not a number, and RangeError if it is not such an integer.
   */
  constructor(count: number) {
    checkCount("create a semaphore", "count", count, 1);
    this[state] = { count, permitsByKey: new Map() };
  }

  /** The number of keys that have running or queued jobs. */
  get size(): number {
    return this[state].permitsByKey.size;
  }

  /**
   * Waits for one of the key's permits, calls `work`, and releases the permit when `work` has
   * settled. The promise settles as `work` does. `work` is never called synchronously.
   *
   * @throws Rejects with the signal's `reason` as soon as `options.signal` is aborted. Work that has
   *   started keeps its permit until it ends.
   * @throws Rejects with a TypeError if `work` is not a function.
   */
  run<T>(key: Key, work: () => T | PromiseLike<T>, options: AbortOptions = {}): Promise<T> {
    const { count, permitsByKey } = this[state];
    const permits =
      permitsByKey.get(key) ?? new Permits(count, Infinity, () => permitsByKey.delete(key));
    const outcome = permits.run(work, options.signal);
    // A call that is refused takes no permit, so nothing would ever free its key.
    if (permits.running > 0) permitsByKey.set(key, permits);
    return outcome;
  }
}
