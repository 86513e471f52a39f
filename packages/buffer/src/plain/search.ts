import { checkBytes } from "../validation/checks";
import { wrongType } from "../validation/errors";
import { type Direction, findBytes } from "./find";

/**
 * Converts the `from` argument of a search to an index, as Buffer does. A negative value counts
 * from the end, and `undefined` or NaN selects the whole array. The result may be outside the
 * array.
 */
export function startOf(from: unknown, length: number, direction: Direction): number {
  const whole = direction > 0 ? 0 : length;
  if (from === undefined) return whole;
  const start = Math.trunc(from as number);
  if (Number.isNaN(start)) return whole;
  // Adding zero turns -0 into 0.
  return start + (start < 0 ? length : 0);
}

export function searchBytes(
  bytes: Uint8Array,
  needle: Uint8Array,
  from: unknown,
  direction: Direction,
): number {
  const last = bytes.length - needle.length;
  const wanted = startOf(from, bytes.length, direction);
  if (needle.length === 0) return Math.min(Math.max(wanted, 0), last);
  const start = direction > 0 ? Math.max(wanted, 0) : Math.min(wanted, last);
  return start >= 0 && start <= last ? findBytes(bytes, needle, start, direction, 1) : -1;
}

function checkSearch(bytes: unknown, needle: unknown, from: unknown): void {
  checkBytes("search", bytes);
  checkBytes("search", needle);
  if (from !== undefined && typeof from !== "number") throw wrongType("search", "a number", from);
}

/**
 * Finds the first occurrence of `needle` in `bytes`. It takes linear time on any input.
 *
 * @param from The index to start searching at. A negative value counts from the end. The default is
 *   0.
 * @returns The index of the first byte of the match, or -1 if there is no match.
 * @throws TypeError if `bytes` or `needle` is not a Uint8Array, or if `from` is not a number.
 * @example
 * ```ts
 * import { encodeUtf8, indexOfBytes } from "@isobase/buffer";
 *
 * indexOfBytes(encodeUtf8("a: 1\r\n\r\nbody"), encodeUtf8("\r\n\r\n")); // => 4
 * ```
 */
export function indexOfBytes(bytes: Uint8Array, needle: Uint8Array, from?: number): number {
  checkSearch(bytes, needle, from);
  return searchBytes(bytes, needle, from, 1);
}

/**
 * Finds the last occurrence of `needle` in `bytes`. It takes linear time on any input.
 *
 * @param from The highest index at which a match may start. A negative value counts from the end.
 *   By default the whole array is searched.
 * @returns The index of the first byte of the match, or -1 if there is no match.
 * @throws TypeError if `bytes` or `needle` is not a Uint8Array, or if `from` is not a number.
 * @example
 * ```ts
 * import { encodeUtf8, lastIndexOfBytes } from "@isobase/buffer";
 *
 * lastIndexOfBytes(encodeUtf8("a/b/c"), encodeUtf8("/")); // => 3
 * ```
 */
export function lastIndexOfBytes(bytes: Uint8Array, needle: Uint8Array, from?: number): number {
  checkSearch(bytes, needle, from);
  return searchBytes(bytes, needle, from, -1);
}
