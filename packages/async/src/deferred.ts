const state = Symbol("state");

interface DeferredState<T> {
  promise: Promise<T>;
  resolve(value: T | PromiseLike<T>): void;
  reject(reason: unknown): void;
  isCompleted: boolean;
}

/**
 * A promise that is settled from outside. Rejecting it before anyone awaits it is no crash.
 *
 * @example
 * ```ts
 * import { Deferred } from "@isobase/async";
 *
 * const ready = new Deferred<string>();
 * ready.resolve("go");
 * await ready.promise; // => "go"
 * ```
 */
export class Deferred<T> {
  private readonly [state]: DeferredState<T>;

  constructor() {
    let settlers!: Pick<DeferredState<T>, "resolve" | "reject">;
    const promise = new Promise<T>((resolve, reject) => {
      settlers = { resolve, reject };
    });
    promise.catch(() => {});
    this[state] = { promise, isCompleted: false, ...settlers };
  }

  /** Whether `resolve` or `reject` has been called. */
  get isCompleted(): boolean {
    return this[state].isCompleted;
  }

  /** Settles with the first call of `resolve` or `reject`. */
  get promise(): Promise<T> {
    return this[state].promise;
  }

  /** Fulfils the promise, unless it is already settled. */
  resolve(value: T | PromiseLike<T>): void {
    this[state].isCompleted = true;
    this[state].resolve(value);
  }

  /** Rejects the promise, unless it is already settled. */
  reject(error: unknown): void {
    this[state].isCompleted = true;
    this[state].reject(error);
  }
}
