import type { AbortOptions } from "@isobase/core";
import { checkCount } from "@isobase/core/internal";

/** The options of a limiter's `acquire`. */
export interface AcquireOptions extends AbortOptions {
  /** How many to count, all at once. 1 by default, and `maxCount` at most. */
  count?: number | undefined;
}

/** The options with their default, if a wait for them could ever end. */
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
