import {
  addAbortListener,
  checkFunction,
  checkNumber,
  removeAbortListener,
} from "@isobase/core/internal";
import { steadyClock } from "../timers/clock";
import { Timer } from "../timers/timer";
import { type PacedFunction, type PacingOptions, withControls } from "./paced-function";

/** The options of {@link throttle}. */
export interface ThrottleOptions extends PacingOptions {
  /** Whether the first call runs at once. If false, it waits for `ms`. The default is true. */
  leading?: boolean | undefined;
  /**
   * Whether the newest call that had to wait runs when `ms` is over. If false, such calls are
   * dropped. The default is true.
   */
  trailing?: boolean | undefined;
  /**
   * Returns the current time in milliseconds, as `() => performance.now()` does. With a clock, a
   * call that comes after `ms` runs even if the timer has not fired, as in a busy loop or on
   * Cloudflare Workers. By default no clock is read.
   */
  now?: (() => number) | undefined;
}

/**
 * Returns a function that runs `fn` at most once in `ms`, unless you call its `flush`. By default
 * the first call runs at once. Of the calls that follow within `ms`, the newest runs when that time
 * is over, with its own arguments and `this`.
 *
 * @param ms The least time between two runs. A fraction is rounded up, and a negative value counts
 *   as 0.
 * @throws TypeError if `fn` or `options.now` is not a function, or `ms` is not a number.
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
  options: ThrottleOptions = {},
): PacedFunction<Args> {
  const { leading = true, trailing = true, now, signal } = options;
  checkFunction("throttle", fn);
  checkNumber("throttle", "ms", ms);
  const coolDown = new Timer(ms, endCoolDown);
  const clock = now === undefined ? undefined : steadyClock(now);
  let coolDownStartedAt = 0;
  let isDisposed = false;
  let pendingThis: unknown;
  let pendingArgs: Args | undefined;

  function throttled(this: unknown, ...args: Args): void {
    if (isDisposed || signal?.aborted) return;
    const isCoolingDown = coolDown.hasTimer && !(clock && clock() - coolDownStartedAt >= ms);
    // A call that is still pending after its cool-down is overdue, and this call takes its place.
    const runsNow = !isCoolingDown && (leading || pendingArgs !== undefined);
    if (runsNow || trailing) {
      // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is passed on to `fn`.
      pendingThis = this;
      pendingArgs = args;
    }
    if (runsNow) flush();
    else if (!isCoolingDown) startCoolDown();
  }

  function flush(): void {
    const [receiver, args] = [pendingThis, pendingArgs];
    if (!args || signal?.aborted) return;
    cancel();
    // The cool-down starts before `fn` runs, because `fn` may throw or make another call.
    startCoolDown();
    fn.apply(receiver, args);
  }

  function startCoolDown(): void {
    if (clock) coolDownStartedAt = clock();
    coolDown.restart();
    addAbortListener(signal, dispose);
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
