const state = Symbol("state");

interface DeferredState<T> {
  promise: Promise<T>;
  resolve: (value: T | PromiseLike<T>) => void;
  reject: (reason: unknown) => void;
  isCompleted: boolean;
}

function mayReject(value: unknown): boolean {
  const canHaveMembers = (typeof value === "object" && !!value) || typeof value === "function";
  return canHaveMembers && "then" in value;
}

/** This makes a second promise, which costs more than all the rest, and so is done only when needed. */
function silence(promise: Promise<unknown>): void {
  promise.catch(() => {});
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
  declare private readonly [state]: DeferredState<T>;

  constructor() {
    let resolve!: DeferredState<T>["resolve"];
    let reject!: DeferredState<T>["reject"];
    const promise = new Promise<T>((onValue, onError) => {
      resolve = onValue;
      reject = onError;
    });
    this[state] = { promise, resolve, reject, isCompleted: false };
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
    if (mayReject(value)) silence(this[state].promise);
    this[state].resolve(value);
  }

  /** Rejects the promise, unless it is already settled. */
  reject(error: unknown): void {
    this[state].isCompleted = true;
    silence(this[state].promise);
    this[state].reject(error);
  }
}
