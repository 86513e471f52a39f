import { checkBytes } from "../checks";
import { viewOf } from "./instance";
import { checkInteger } from "./ranges";

/** From this length on, comparing four bytes at a time repays making two DataViews. */
const MIN_WORDWISE_LENGTH = 256;

function commonPrefixLength(a: Uint8Array, b: Uint8Array): number {
  const length = Math.min(a.length, b.length);
  let index = 0;
  if (length >= MIN_WORDWISE_LENGTH) {
    const wordsA = new DataView(a.buffer, a.byteOffset);
    const wordsB = new DataView(b.buffer, b.byteOffset);
    while (index + 4 <= length && wordsA.getInt32(index, true) === wordsB.getInt32(index, true)) {
      index += 4;
    }
  }
  while (index < length && a[index] === b[index]) index++;
  return index;
}

export function compare(a: unknown, b: unknown): number {
  checkBytes("compare", a);
  checkBytes("compare", b);
  const index = commonPrefixLength(a, b);
  return Math.sign(
    index < a.length && index < b.length ? a[index] - b[index] : a.length - b.length,
  );
}

export const compareMethods = {
  equals(this: Uint8Array, other: unknown): boolean {
    checkBytes("compare", other);
    return this.length === other.length && commonPrefixLength(this, other) === this.length;
  },

  compare(this: Uint8Array, target: unknown, ...bounds: unknown[]): number {
    if (bounds.length === 0) return compare(this, target);
    checkBytes("compare", target);
    const targetRange = checkRange("target", target, bounds[0], bounds[1]);
    return compare(checkRange("source", this, bounds[2], bounds[3]), targetRange);
  },
};

function checkRange(
  name: string,
  bytes: Uint8Array,
  start: unknown = 0,
  end: unknown = bytes.length,
): Uint8Array {
  const from = checkInteger(`${name}Start`, start);
  const to = checkInteger(`${name}End`, end, bytes.length);
  return viewOf(bytes, Math.min(from, to), to);
}
