import { Lazy } from "@isobase/core";

const promise = Symbol("promise");

/**
 * Delays asynchronous work until its result is first needed. The work starts on the first `await`,
 * `then`, `catch` or `finally`, and runs only once, even if it fails.
 *
 * @example
 * ```ts
 * import { LazyPromise } from "@isobase/async";
 *
 * let loads = 0;
 * const settings = new LazyPromise(async () => ++loads);
 * loads; // => 0
 * [await settings, await settings]; // => [1, 1]
 * ```
 */
export class LazyPromise<T> implements Promise<T> {
  private readonly [promise]: Lazy<Promise<T>>;

  /** Stores `execute` without calling it. If `execute` later throws, the promise rejects. */
  constructor(execute: () => Promise<T>) {
    this[promise] = new Lazy(async () => execute());
  }

  get [Symbol.toStringTag](): string {
    return "Promise";
  }

  /** Starts the work if it has not started, and adds handlers as `Promise.prototype.then` does. */
  then<Fulfilled = T, Rejected = never>(
    onFulfilled?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As Promise declares it.
    onRejected?: ((reason: any) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return this[promise].value.then(onFulfilled, onRejected);
  }

  /** Starts the work if it has not started, and adds a handler for its failure. */
  catch<Rejected = never>(
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As Promise declares it.
    onRejected?: ((reason: any) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<T | Rejected> {
    return this[promise].value.catch(onRejected);
  }

  /** Starts the work if it has not started, and adds a handler that runs when it has settled. */
  finally(onFinally?: (() => void) | null): Promise<T> {
    return this[promise].value.finally(onFinally);
  }
}
