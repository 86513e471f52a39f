import { abortable, type AbortOptions, disposeSymbol } from "@isobase/core";
import { checkCount } from "@isobase/core/internal";
import { Permits } from "./permits";

const CREATE = "create a semaphore";

const state = Symbol("state");

/** The options of {@link Semaphore}. */
export interface SemaphoreOptions {
  /**
   * How many callers can be queued. A further call that would have to wait rejects at once with a
   * RangeError. The default is `Infinity`, which means no limit.
   */
  maxQueued?: number | undefined;
}

/** A function that releases one permit. A second call does nothing. It works with `using`. */
export interface ReleasePermit extends Disposable {
  (): void;
}

interface SemaphoreState {
  readonly permits: Permits;
  /** The functions that resolve the pending calls of `idle`. */
  readonly idleWaiters: Set<() => void>;
}

function releaseOnce(permits: Permits): ReleasePermit {
  let isReleased = false;
  function release(): void {
    if (isReleased) return;
    isReleased = true;
    permits.release();
  }
  return Object.assign(release, { [disposeSymbol]: release });
}

/**
 * Lets at most `count` jobs run at once, and queues the other callers in order. `new Semaphore(1)`
 * is a mutex. Each call is O(1).
 *
 * A semaphore is not re-entrant: a job that holds the last permit, and waits for another, waits for
 * ever.
 *
 * @example
 * ```ts
 * import { delay, Semaphore } from "@isobase/async";
 *
 * const mutex = new Semaphore(1);
 * const order: string[] = [];
 * const slow = mutex.run(() => delay(10).then(() => order.push("slow")));
 * const quick = mutex.run(() => order.push("quick"));
 * await Promise.all([slow, quick]);
 * order; // => ["slow", "quick"]
 * ```
 */
export class Semaphore {
  private readonly [state]: SemaphoreState;

  /**
   * Creates a semaphore with all of its permits available.
   *
   * @param count The number of permits: an integer from 1, or Infinity.
   * @throws TypeError if `count` or `options.maxQueued` is not a number.
   * @throws RangeError if such a number is too small, a fraction or NaN.
   */
  constructor(count: number, options: SemaphoreOptions = {}) {
    const { maxQueued = Infinity } = options;
    checkCount(CREATE, "count", count, 1);
    checkCount(CREATE, "maxQueued", maxQueued);
    const idleWaiters = new Set<() => void>();
    const onIdle = (): void => idleWaiters.forEach((resolve) => resolve());
    this[state] = { permits: new Permits(count, maxQueued, onIdle), idleWaiters };
  }

  /** The number of permits that are taken. */
  get running(): number {
    return this[state].permits.running;
  }

  /** The number of callers that are waiting for a permit. */
  get queued(): number {
    return this[state].permits.queued;
  }

  /**
   * Waits for a permit, calls `work`, and releases the permit when `work` has settled. The promise
   * settles as `work` does. `work` is never called synchronously.
   *
   * @throws Rejects with the signal's `reason` as soon as `options.signal` is aborted. Work that has
   *   started keeps its permit until it ends, so pass the same signal to whatever it waits for.
   * @throws Rejects with a RangeError if `maxQueued` callers are already queued, and with a
   *   TypeError if `work` is not a function.
   */
  run<T>(work: () => T | PromiseLike<T>, options: AbortOptions = {}): Promise<T> {
    return this[state].permits.run(work, options.signal);
  }

  /**
   * Waits for a permit, and resolves to a function that releases it. Prefer `run`, which cannot
   * lose a permit. To limit the wait, pass a signal: if `withTimeout` or `Promise.race` gives up on
   * this promise, the permit is still granted later, and nobody releases it.
   *
   * @throws Rejects with the signal's `reason` if `options.signal` is aborted first, and with a
   *   RangeError if `maxQueued` callers are already queued.
   */
  acquire(options: AbortOptions = {}): Promise<ReleasePermit> {
    const { permits } = this[state];
    const { signal } = options;
    return abortable(signal, (resolve) =>
      permits.request(signal, () => resolve(releaseOnce(permits))),
    );
  }

  /** Takes a permit and returns a function that releases it, or returns `undefined` if none is free. */
  tryAcquire(): ReleasePermit | undefined {
    const { permits } = this[state];
    return permits.tryTake() ? releaseOnce(permits) : undefined;
  }

  /**
   * Resolves when no permit is taken and no caller is queued.
   *
   * @throws Rejects with the signal's `reason` if `options.signal` is aborted first.
   */
  idle(options: AbortOptions = {}): Promise<void> {
    const { permits, idleWaiters } = this[state];
    return abortable(options.signal, (resolve) => {
      if (permits.running === 0) resolve();
      else idleWaiters.add(resolve);
      return () => idleWaiters.delete(resolve);
    });
  }
}
