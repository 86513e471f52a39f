/**
 * The element at an index, or the elements at several. As with `Array.prototype.at`, a negative index
 * counts from the end, fractions are cut, NaN is 0, and an index out of range gives `undefined`.
 */
export function at<T>(array: ArrayLike<T>, index: number): T | undefined;
export function at<T>(array: ArrayLike<T>, indexes: readonly number[]): (T | undefined)[];
export function at<T>(
  array: ArrayLike<T>,
  where: number | readonly number[],
): T | undefined | (T | undefined)[];
export function at<T>(
  array: ArrayLike<T>,
  where: number | readonly number[],
): T | undefined | (T | undefined)[] {
  if (typeof array?.length !== "number") throw new TypeError("Cannot index: expected an array");
  if (typeof where === "number") return elementAt(array, where);
  if (Array.isArray(where)) return Array.from(where, (index: number) => elementAt(array, index));
  throw new TypeError(`Cannot index: expected a number or an array of them, got ${typeof where}`);
}

/** Old Hermes has no `Array.prototype.at`. */
function elementAt<T>(array: ArrayLike<T>, index: number): T | undefined {
  const offset = Math.trunc(index) || 0;
  const position = offset < 0 ? array.length + offset : offset;
  return position >= 0 && position < array.length ? array[position] : undefined;
}
