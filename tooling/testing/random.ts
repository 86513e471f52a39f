/**
 * Returns a generator of pseudo-random integers from 0 to `limit - 1`. The same seed produces the
 * same sequence. This function refers to nothing outside itself, so its source can be copied and
 * evaluated.
 */
export function seededRandom(seed: number): (limit: number) => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
