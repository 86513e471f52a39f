const state = Symbol("state");

interface LazyState<T> {
  /** Cleared after it has returned, so that the values it refers to can be garbage-collected. */
  generator: (() => T) | undefined;
  isRunning: boolean;
  value: T | undefined;
}

/**
 * Computes a value when it is first read, and returns the same value from then on. If the
 * computation throws, nothing is stored, and the next read tries again.
 *
 * @example
 * ```ts
 * import { Lazy } from "@isobase/core";
 *
 * const answer = new Lazy(() => 6 * 7);
 * answer.evaluated; // => false
 * answer.value; // => 42
 * ```
 */
export class Lazy<T> {
  declare private readonly [state]: LazyState<T>;

  /**
   * Creates a lazy value without computing it.
   *
   * @param generator The function that computes the value. Despite the name, it is not a
   * `function*`.
   */
  constructor(generator: () => T) {
    this[state] = { generator, isRunning: false, value: undefined };
  }

  /** Whether the value has been computed. Reading this property does not compute it. */
  get evaluated(): boolean {
    return !this[state].generator;
  }

  /**
   * The value. The first read calls the generator to compute it.
   *
   * @throws Whatever the generator throws, or an Error if the generator reads this property itself.
   */
  get value(): T {
    const lazy = this[state];
    const { generator } = lazy;
    if (generator) {
      if (lazy.isRunning) throw new Error("Cannot read a Lazy value from its own generator");
      lazy.isRunning = true;
      try {
        lazy.value = generator();
        lazy.generator = undefined;
      } finally {
        lazy.isRunning = false;
      }
    }
    return lazy.value as T;
  }
}
