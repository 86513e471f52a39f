import { disposeSymbol } from "@isobase/core";
import {
  abortReason,
  addAbortListener,
  checkFunction,
  namedError,
  removeAbortListener,
} from "@isobase/core/internal";
import { debounce, type DebounceOptions } from "./debounce";

/**
 * The function that {@link debounceAsync} returns. A call returns a promise of the run that serves
 * it. The function works with `using`.
 */
export interface AsyncDebouncedFunction<Args extends unknown[], Result> extends Disposable {
  (...args: Args): Promise<Result>;
  /** Whether a call is waiting for its run to start. */
  readonly isPending: boolean;
  /** Whether a run has started and has not settled yet. */
  readonly isRunning: boolean;
  /**
   * Starts the pending run now, or as soon as the current run has settled. The promise settles as
   * the pending run does, or as the current run does if none is pending. If there is neither, it
   * resolves to `undefined`. `fn` must not await this promise, because it would wait for itself.
   */
  flush(): Promise<Result | undefined>;
  /** Rejects the pending calls with an AbortError. A run that has started is not stopped. */
  cancel(): void;
  /** Does what `cancel` does, and makes every later call reject with an AbortError too. */
  dispose(): void;
}

/**
 * One call of `fn`. All the calls that it serves get the same promise, so a failure that nobody
 * awaits is reported once.
 */
class Run<Result> {
  /** Calls `fn` with the arguments of the newest call. */
  call!: () => Result | PromiseLike<Result>;
  isDue = false;
  resolve!: (result: Result) => void;
  reject!: (error: unknown) => void;
  readonly promise = new Promise<Result>((resolve, reject) => {
    this.resolve = resolve;
    this.reject = reject;
  });

  /** Rejects the promise, without a report of an unhandled rejection. */
  cancel(reason: unknown): void {
    this.promise.catch(() => {});
    this.reject(reason);
  }
}

/**
 * Does what `debounce` does, for a function that returns a promise, such as a save to a server.
 * Two runs never overlap: a run that is due starts when the last one has settled, with the
 * arguments and the `this` of the newest call. A run that fails is not repeated, so use `retry`
 * inside `fn` if it should be.
 *
 * Aborting `options.signal` has the same effect as `dispose`, except that calls reject with the
 * signal's `reason`. If you ignore the promise of a cancelled call, nothing is reported.
 *
 * @param ms The length of the pause. A fraction is rounded up, and a negative value counts as 0.
 * @throws TypeError if `fn` is not a function, or a duration is not a number.
 * @throws RangeError if a duration is NaN.
 * @example
 * ```ts
 * import { debounceAsync } from "@isobase/async";
 *
 * using save = debounceAsync(async (text: string) => `saved ${text}`, 1000);
 * const first = save("H");
 * void save("Hi");
 * await save.flush(); // => "saved Hi"
 * await first; // => "saved Hi"
 * ```
 */
export function debounceAsync<Args extends unknown[], Result>(
  fn: (...args: Args) => Result | PromiseLike<Result>,
  ms: number,
  options: Pick<DebounceOptions, "maxWaitMs" | "signal"> = {},
): AsyncDebouncedFunction<Args, Result> {
  const { maxWaitMs, signal } = options;
  checkFunction("debounce", fn);
  const countdown = debounce(startWhenFree, ms, { maxWaitMs });
  let pending: Run<Result> | undefined;
  let current: Run<Result> | undefined;
  let isDisposed = false;

  function debounced(this: unknown, ...args: Args): Promise<Result> {
    if (!pending) addAbortListener(signal, cancel);
    const run = (pending ??= new Run());
    run.call = () => fn.apply(this, args);
    if (isDisposed || signal?.aborted) cancel();
    else countdown();
    return run.promise;
  }

  function takePending(): Run<Result> | undefined {
    const run = pending;
    pending = undefined;
    countdown.cancel();
    removeAbortListener(signal, cancel);
    return run;
  }

  function startWhenFree(): void {
    if (signal?.aborted) cancel();
    else if (pending && current) pending.isDue = true;
    else if (pending) void perform(takePending()!);
  }

  async function perform(run: Run<Result>): Promise<void> {
    current = run;
    try {
      run.resolve(await run.call());
    } catch (error) {
      run.reject(error);
    }
    current = undefined;
    if (pending?.isDue) startWhenFree();
  }

  function flush(): Promise<Result | undefined> {
    const run = pending ?? current;
    startWhenFree();
    return run?.promise ?? Promise.resolve(undefined);
  }

  function cancel(): void {
    takePending()?.cancel(
      signal?.aborted ? abortReason(signal) : namedError("AbortError", "The call was cancelled"),
    );
  }

  function dispose(): void {
    isDisposed = true;
    cancel();
  }

  Object.assign(debounced, { flush, cancel, dispose, [disposeSymbol]: dispose });
  return Object.defineProperties(debounced, {
    isPending: { get: () => pending !== undefined },
    isRunning: { get: () => current !== undefined },
  }) as AsyncDebouncedFunction<Args, Result>;
}
