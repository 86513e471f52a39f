import { Lazy } from "@isobase/core";

const promise = Symbol("promise");

/** A promise whose work starts when it is first awaited, and runs once. */
export class LazyPromise<T> implements Promise<T> {
  private readonly [promise]: Lazy<Promise<T>>;

  constructor(execute: () => Promise<T>) {
    this[promise] = new Lazy(async () => execute());
  }

  get [Symbol.toStringTag](): string {
    return "Promise";
  }

  then<Fulfilled = T, Rejected = never>(
    onFulfilled?: ((value: T) => Fulfilled | PromiseLike<Fulfilled>) | null,
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As Promise declares it.
    onRejected?: ((reason: any) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<Fulfilled | Rejected> {
    return this[promise].value.then(onFulfilled, onRejected);
  }

  catch<Rejected = never>(
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- As Promise declares it.
    onRejected?: ((reason: any) => Rejected | PromiseLike<Rejected>) | null,
  ): Promise<T | Rejected> {
    return this[promise].value.catch(onRejected);
  }

  finally(onFinally?: (() => void) | null): Promise<T> {
    return this[promise].value.finally(onFinally);
  }
}
