/** The nesting limit, which every function that reads or writes a value accepts. */
export interface DepthOptions {
  /**
   * How many levels of arrays and objects can be nested. Deeper nesting throws a RangeError. The
   * default is 1,000, and a value above 2,000 counts as 2,000.
   */
  maxDepth?: number | undefined;
}

export const DEFAULT_MAX_DEPTH = 1000;

/** The highest `maxDepth`. With deeper nesting, some engines would run out of stack. */
const DEPTH_CEILING = 2000;

/** Returns how many levels `maxDepth` allows. A negative value or NaN allows no nesting at all. */
export function depthLimit(maxDepth = DEFAULT_MAX_DEPTH): number {
  return Math.min(maxDepth, DEPTH_CEILING) || 0;
}

/** Returns the error for too much nesting under `path`, or for a `maxDepth` that is invalid. */
export function tooDeep(maxDepth = DEFAULT_MAX_DEPTH, path: string): Error {
  if (!(maxDepth >= 0)) {
    return new RangeError(`Cannot use maxDepth ${maxDepth}: expected a number, 0 or more`);
  }
  const limit =
    maxDepth > DEPTH_CEILING
      ? `${DEPTH_CEILING} levels, the most that maxDepth can allow (it is ${maxDepth})`
      : `maxDepth ${maxDepth}`;
  return new RangeError(`Cannot nest deeper than ${limit}, under ${path}`);
}
