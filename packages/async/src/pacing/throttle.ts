import {
  addAbortListener,
  checkFunction,
  checkNumber,
  removeAbortListener,
} from "@isobase/core/internal";
import { Timer } from "../timers/timer";
import { type PacedFunction, type PacingOptions, withControls } from "./paced-function";

/**
 * Returns a function that runs `fn` at most once in `ms`, unless you call its `flush`. The first
 * call runs at once. Of the calls that follow within `ms`, the newest runs when that time is over,
 * with its own arguments and `this`.
 *
 * @param ms The least time between two runs. A fraction is rounded up, and a negative value counts
 *   as 0.
 * @throws TypeError if `fn` is not a function, or `ms` is not a number.
 * @throws RangeError if `ms` is NaN.
 * @example
 * ```ts
 * import { throttle } from "@isobase/async";
 *
 * const sent: number[] = [];
 * using sendCaret = throttle((position: number) => sent.push(position), 100);
 * for (const position of [1, 2, 3]) sendCaret(position);
 * sent; // => [1]
 * sendCaret.flush();
 * sent; // => [1, 3]
 * ```
 */
export function throttle<Args extends unknown[]>(
  fn: (...args: Args) => unknown,
  ms: number,
  options: PacingOptions = {},
): PacedFunction<Args> {
  const { signal } = options;
  checkFunction("throttle", fn);
  checkNumber("throttle", "ms", ms);
  const coolDown = new Timer(ms, endCoolDown);
  let isDisposed = false;
  let pendingThis: unknown;
  let pendingArgs: Args | undefined;

  function throttled(this: unknown, ...args: Args): void {
    if (isDisposed || signal?.aborted) return;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is passed on to `fn`.
    pendingThis = this;
    pendingArgs = args;
    if (!coolDown.hasTimer) flush();
  }

  function flush(): void {
    const [receiver, args] = [pendingThis, pendingArgs];
    if (!args || signal?.aborted) return;
    cancel();
    // The cool-down starts before `fn` runs, because `fn` may throw or make another call.
    coolDown.restart();
    addAbortListener(signal, dispose);
    fn.apply(receiver, args);
  }

  function endCoolDown(): void {
    removeAbortListener(signal, dispose);
    flush();
  }

  function cancel(): void {
    pendingThis = undefined;
    pendingArgs = undefined;
  }

  function dispose(): void {
    isDisposed = true;
    cancel();
    coolDown.clear();
    removeAbortListener(signal, dispose);
  }

  return withControls(throttled, { flush, cancel, dispose });
}
