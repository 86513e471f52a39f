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
  const { maxWaitMs = Infinity, signal } = options;
  checkFunction("debounce", fn);
  checkNumber("debounce", "ms", ms);
  checkNumber("debounce", "maxWaitMs", maxWaitMs);
  const pause = new Timer(ms, flush);
  const deadline = new Timer(maxWaitMs, flush);
  let pendingThis: unknown;
  let pendingArgs: Args | undefined;

  function debounced(this: unknown, ...args: Args): void {
    if (pause.disposed || signal?.aborted) return;
    if (!pendingArgs) {
      addAbortListener(signal, cancel);
      if (maxWaitMs !== Infinity) deadline.start();
    }
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is passed on to `fn`.
    pendingThis = this;
    pendingArgs = args;
    pause.restart();
  }

  function flush(): void {
    const [receiver, args] = [pendingThis, pendingArgs];
    cancel();
    if (args && !signal?.aborted) fn.apply(receiver, args);
  }

  function cancel(): void {
    pendingThis = undefined;
    pendingArgs = undefined;
    pause.clear();
    deadline.clear();
    removeAbortListener(signal, cancel);
  }

  function dispose(): void {
    cancel();
    pause.dispose();
  }

  return withControls(debounced, { flush, cancel, dispose });
}
