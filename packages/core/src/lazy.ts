const state = Symbol("state");

interface LazyState<T> {
  /** Absent once it has returned, so that what it holds can be collected. */
  generator: (() => T) | undefined;
  isRunning: boolean;
  value: T | undefined;
}

/**
 * A value that is computed on first use, once. If the generator throws, the next read tries again.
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

  constructor(generator: () => T) {
    this[state] = { generator, isRunning: false, value: undefined };
  }

  /** Whether the generator has returned. */
  get evaluated(): boolean {
    return !this[state].generator;
  }

  /** The generator's result. The first read runs it. */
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
