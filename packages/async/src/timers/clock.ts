import { performanceNow } from "@isobase/core";
import { checkFunction } from "@isobase/core/internal";

/** The options of every class that measures elapsed time. */
export interface ClockOptions {
  /**
   * Returns the current time in milliseconds. The default is `performance.now`, which may stop
   * while the machine sleeps. Pass `() => Date.now()` to count that time too, or to follow fake
   * timers that do not fake `performance`. If the clock jumps backwards, the jump counts as no time
   * passing.
   */
  now?: (() => number) | undefined;
}

/**
 * Wraps `now` in a monotonic clock, which ignores backward jumps. For example, if `now` returns
 * 100, 40 and 50, the new clock returns 100, 100 and 110.
 */
export function steadyClock(now: () => number = performanceNow): () => number {
  checkFunction("use the now option", now);
  let previous = -Infinity;
  let correction = 0;
  return () => {
    const reading = now();
    if (reading < previous) correction += previous - reading;
    previous = reading;
    return reading + correction;
  };
}
