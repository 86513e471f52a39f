import { checkBytes } from "../validation/checks";
import * as native from "../platform/native";

/**
 * From this length on, comparing four bytes at a time saves more than creating two DataViews costs.
 */
const MIN_WORDWISE_LENGTH = 256;

/**
 * Returns the length of the common prefix of `a` and `b`, rounded down to a multiple of four bytes.
 */
function commonWordsLength(a: Uint8Array, b: Uint8Array, length: number): number {
  const wordsA = new DataView(a.buffer, a.byteOffset);
  const wordsB = new DataView(b.buffer, b.byteOffset);
  let index = 0;
  while (index + 4 <= length && wordsA.getInt32(index, true) === wordsB.getInt32(index, true)) {
    index += 4;
  }
  return index;
}

function plainCompare(a: Uint8Array, b: Uint8Array): -1 | 0 | 1 {
  const length = Math.min(a.length, b.length);
  const start = length < MIN_WORDWISE_LENGTH ? 0 : commonWordsLength(a, b, length);
  for (let index = start; index < length; index++) {
    if (a[index] !== b[index]) return a[index] < b[index] ? -1 : 1;
  }
  return Math.sign(a.length - b.length) as -1 | 0 | 1;
}

/**
 * Compares two Uint8Arrays byte by byte, in the same order as `Buffer.compare`. You can pass this
 * function to `sort`.
 *
 * @returns -1 if `a` sorts first, 1 if `b` sorts first, and 0 if they are equal.
 * @throws TypeError if `a` or `b` is not a Uint8Array.
 * @example
 * ```ts
 * import { compareBytes } from "@isobase/buffer";
 *
 * compareBytes(Uint8Array.of(1, 9), Uint8Array.of(2)); // => -1
 * ```
 */
export function compareBytes(a: Uint8Array, b: Uint8Array): -1 | 0 | 1 {
  checkBytes("compare", a);
  checkBytes("compare", b);
  return native.compareBytes(a, b) ?? plainCompare(a, b);
}

/**
 * Checks whether two Uint8Arrays contain the same bytes. The comparison does not take constant
 * time, so do not use it for secrets.
 *
 * @throws TypeError if `a` or `b` is not a Uint8Array.
 * @example
 * ```ts
 * import { equalBytes } from "@isobase/buffer";
 *
 * equalBytes(Uint8Array.of(1, 2), Uint8Array.of(1, 2)); // => true
 * ```
 */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  checkBytes("compare", a);
  checkBytes("compare", b);
  return a.length === b.length && (native.compareBytes(a, b) ?? plainCompare(a, b)) === 0;
}
