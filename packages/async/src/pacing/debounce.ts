import {
  addAbortListener,
  checkFunction,
  checkNumber,
  removeAbortListener,
} from "@isobase/core/internal";
import { Timer } from "../timers/timer";
import { type PacedFunction, type PacingOptions, withControls } from "./paced-function";

/** The options of {@link debounce}. */
export interface DebounceOptions extends PacingOptions {
  /**
   * The longest time for which newer calls can put off a run, in milliseconds. It counts from the
   * first call since the last run. The default is `Infinity`, with which `fn` does not run until the
   * calls pause.
   */
  maxWaitMs?: number | undefined;
  /** Whether the first call after a pause runs at once. The default is false. */
  leading?: boolean | undefined;
  /**
   * Whether the newest call that has not run yet runs when the calls pause. If false, such calls are
   * dropped, and the first call after `maxWaitMs` counts as a leading call. The default is true.
   */
  trailing?: boolean | undefined;
}

/**
 * Returns a function that runs `fn` once its calls have paused for `ms`. `fn` gets the arguments and
 * the `this` of the newest call.
 *
 * @param ms The length of the pause. A fraction is rounded up, and a negative value counts as 0.
 * @throws TypeError if `fn` is not a function, or a duration is not a number.
 * @throws RangeError if a duration is NaN.
 * @example
 * ```ts
 * import { debounce } from "@isobase/async";
 *
 * const saved: string[] = [];
 * using save = debounce((text: string) => saved.push(text), 1000, { maxWaitMs: 5000 });
 * save("H");
 * save("Hi");
 * save.flush();
 * saved; // => ["Hi"]
 * ```
 */
export function debounce<Args extends unknown[]>(
  fn: (...args: Args) => unknown,
  ms: number,
  options: DebounceOptions = {},
): PacedFunction<Args> {
  const { maxWaitMs = Infinity, leading = false, trailing = true, signal } = options;
  checkFunction("debounce", fn);
  checkNumber("debounce", "ms", ms);
  checkNumber("debounce", "maxWaitMs", maxWaitMs);
  const pause = new Timer(ms, () => runPending(cancel));
  const deadline = new Timer(maxWaitMs, trailing ? flush : cancel);
  let pendingThis: unknown;
  let pendingArgs: Args | undefined;

  function debounced(this: unknown, ...args: Args): void {
    if (pause.disposed || signal?.aborted) return;
    const startsBurst = !pause.hasTimer;
    if (startsBurst) addAbortListener(signal, cancel);
    if (startsBurst && leading) {
      pause.start();
      fn.apply(this, args);
      return;
    }
    if (maxWaitMs !== Infinity && !deadline.hasTimer) deadline.start();
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is passed on to `fn`.
    pendingThis = this;
    pendingArgs = trailing ? args : undefined;
    pause.restart();
  }

  /** `reset` is called before `fn`, because `fn` may throw or make another call. */
  function runPending(reset: () => void): void {
    const [receiver, args] = [pendingThis, pendingArgs];
    reset();
    if (args && !signal?.aborted) fn.apply(receiver, args);
  }

  function flush(): void {
    // With `leading`, the pause keeps counting, because only a call after a pause may run at once.
    runPending(leading ? dropPending : cancel);
  }

  function dropPending(): void {
    pendingThis = undefined;
    pendingArgs = undefined;
    deadline.clear();
  }

  function cancel(): void {
    dropPending();
    pause.clear();
    removeAbortListener(signal, cancel);
  }

  function dispose(): void {
    cancel();
    pause.dispose();
  }

  return withControls(debounced, { flush, cancel, dispose });
}
