import { performanceNow } from "@isobase/core";
import { checkFunction } from "@isobase/core/internal";

/** The options of anything that measures time. */
export interface ClockOptions {
  /**
   * A clock in milliseconds. The default, `performanceNow`, may stand still while the machine sleeps,
   * and `Date.now` does not. A step backwards counts as no time.
   */
  now?: (() => number) | undefined;
}

/** A clock that follows `now` forwards, and stands still through a step back. */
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
