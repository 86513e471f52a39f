/** The options of anything that walks a value. */
export interface DepthOptions {
  /** How many arrays and objects may be nested. 1,000 by default, and 2,000 at most. */
  maxDepth?: number | undefined;
}

export const DEFAULT_MAX_DEPTH = 1000;

/** The deepest nesting that leaves room on the stack of every engine, for a walk and for native JSON. */
const DEPTH_CEILING = 2000;

/** How many levels `maxDepth` allows. One that makes no sense allows none. */
export function depthLimit(maxDepth = DEFAULT_MAX_DEPTH): number {
  return Math.min(maxDepth, DEPTH_CEILING) || 0;
}

/** Why the value under `path` is too deep, which may be the option's own fault. */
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
