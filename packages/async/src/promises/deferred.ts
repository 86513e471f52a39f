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

/**
 * Prevents an "unhandled rejection" report for `promise`. This creates a second promise, which
 * costs more than the rest of a Deferred, so it is called only when the promise may reject.
 */
function markHandled(promise: Promise<unknown>): void {
  promise.catch(() => {});
}

/**
 * Creates a promise together with the methods that resolve or reject it. If you reject it before
 * anyone awaits it, the rejection is not reported as unhandled.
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

  /** The promise. The first call of `resolve` or `reject` decides its outcome. */
  get promise(): Promise<T> {
    return this[state].promise;
  }

  /** Resolves the promise. Has no effect if `resolve` or `reject` has been called before. */
  resolve(value: T | PromiseLike<T>): void {
    this[state].isCompleted = true;
    if (mayReject(value)) markHandled(this[state].promise);
    this[state].resolve(value);
  }

  /** Rejects the promise. Has no effect if `resolve` or `reject` has been called before. */
  reject(error: unknown): void {
    this[state].isCompleted = true;
    markHandled(this[state].promise);
    this[state].reject(error);
  }
}
