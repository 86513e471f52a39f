/** A value that is computed on first use, once. If the generator throws, the next read tries again. */
export class Lazy<T> {
  /** Absent once it has returned, so that what it holds can be collected. */
  #generator: (() => T) | undefined;
  #isRunning = false;
  #value?: T;

  constructor(generator: () => T) {
    this.#generator = generator;
  }

  get evaluated(): boolean {
    return !this.#generator;
  }

  get value(): T {
    const generator = this.#generator;
    if (generator) {
      if (this.#isRunning) throw new Error("Cannot read a Lazy value from its own generator");
      this.#isRunning = true;
      try {
        this.#value = generator();
        this.#generator = undefined;
      } finally {
        this.#isRunning = false;
      }
    }
    return this.#value as T;
  }
}
