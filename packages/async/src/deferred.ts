/** A promise that is settled from outside. Rejecting it before anyone awaits it is no crash. */
export class Deferred<T> {
  readonly #promise: Promise<T>;
  #resolve!: (value: T | PromiseLike<T>) => void;
  #reject!: (reason: unknown) => void;
  #isCompleted = false;

  constructor() {
    this.#promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#promise.catch(() => {});
  }

  /** Whether `resolve` or `reject` has been called. */
  get isCompleted(): boolean {
    return this.#isCompleted;
  }

  get promise(): Promise<T> {
    return this.#promise;
  }

  resolve(value: T | PromiseLike<T>): void {
    this.#isCompleted = true;
    this.#resolve(value);
  }

  reject(error: unknown): void {
    this.#isCompleted = true;
    this.#reject(error);
  }
}
