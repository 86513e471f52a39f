/**
 * Returns the element at an index, or `undefined` if the index is out of range.
 *
 * @param index As with `Array.prototype.at`, a negative index counts from the end, a fraction is
 *   truncated, and NaN counts as 0.
 * @throws TypeError if `array` is not array-like, or if `index` is not a number.
 * @example
 * ```ts
 * import { at } from "@isobase/core";
 *
 * at(["a", "b", "c"], -1); // => "c"
 * ```
 */
export function at<T>(array: ArrayLike<T>, index: number): T | undefined;
/**
 * Returns a new array with the element at each index, or `undefined` for an index that is out of
 * range.
 *
 * @param indexes As with `Array.prototype.at`, a negative index counts from the end, a fraction is
 *   truncated, and NaN counts as 0.
 * @throws TypeError if `array` is not array-like.
 * @example
 * ```ts
 * import { at } from "@isobase/core";
 *
 * at(["a", "b", "c"], [0, -1, 5]); // => ["a", "c", undefined]
 * ```
 */
export function at<T>(array: ArrayLike<T>, indexes: readonly number[]): (T | undefined)[];
/**
 * Returns the element at one index, or an array of the elements at several indexes. A negative
 * index counts from the end, and the result for an index that is out of range is `undefined`.
 *
 * @throws TypeError if `array` is not array-like, or if `where` is not a number or an array.
 */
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

/** Does the same as `Array.prototype.at`, which Hermes 0.12 does not have. */
function elementAt<T>(array: ArrayLike<T>, index: number): T | undefined {
  const offset = Math.trunc(index) || 0;
  const position = offset < 0 ? array.length + offset : offset;
  return position >= 0 && position < array.length ? array[position] : undefined;
}
