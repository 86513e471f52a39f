import { checkBytes } from "../validation/checks";
import * as native from "../platform/native";

/** From this length on, comparing four bytes at a time repays making two DataViews. */
const MIN_WORDWISE_LENGTH = 256;

/** How far `a` and `b` are the same, in whole words. */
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

/** -1 if `a` comes first, 1 if `b` does, and else 0: the order of `Buffer.compare`, fit for `sort`. */
export function compareBytes(a: Uint8Array, b: Uint8Array): -1 | 0 | 1 {
  checkBytes("compare", a);
  checkBytes("compare", b);
  return native.compareBytes(a, b) ?? plainCompare(a, b);
}

/** Whether `a` and `b` have the same bytes. It is not constant-time, so do not check secrets with it. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  checkBytes("compare", a);
  checkBytes("compare", b);
  return a.length === b.length && (native.compareBytes(a, b) ?? plainCompare(a, b)) === 0;
}
