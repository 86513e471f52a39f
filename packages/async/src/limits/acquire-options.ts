import type { AbortOptions } from "@isobase/core";
import { checkCount } from "@isobase/core/internal";

/** The options of a limiter's `acquire`. */
export interface AcquireOptions extends AbortOptions {
  /** How many permits to take, all at once. The default is 1, and the maximum is `maxCount`. */
  count?: number | undefined;
}

/**
 * Validates the options and fills in the default `count`. A count above `maxCount` throws a
 * RangeError, because the caller would wait forever.
 */
export function readAcquireOptions(
  options: AcquireOptions,
  maxCount: number,
): AbortOptions & { count: number } {
  if (typeof options !== "object" || !options) {
    throw new TypeError(
      `Cannot acquire: expected options such as { count }, got ${typeof options}`,
    );
  }
  const { count = 1, signal } = options;
  checkCount("acquire", "count", count);
  if (count > maxCount) {
    throw new RangeError(`Cannot acquire: count is ${count}, and maxCount is ${maxCount}`);
  }
  return { count, signal };
}
