import { textToBytes } from "../codecs/by-encoding";
import { findEncoding, requireEncoding } from "../encoding-names";
import { wrongType } from "../errors";
import { isUint8Array } from "../guards";
import { viewOf } from "./instance";
import { clamp, toInteger } from "./ranges";

type Direction = 1 | -1;

/**
 * The first match in `direction` that starts at a multiple of `alignment`, from the one at `start`
 * on. Knuth–Morris–Pratt, so that repetitive data takes linear time.
 */
function findBytes(
  haystack: Uint8Array,
  needle: Uint8Array,
  start: number,
  direction: Direction,
  alignment: number,
): number {
  const size = needle.length;
  const first = direction > 0 ? 0 : size - 1;
  /** For each number of matched bytes, how many still match after the next byte does not. */
  const fallback = [0, 0];
  const advance = (matched: number, byte: number): number => {
    while (matched > 0 && byte !== needle[first + matched * direction]) matched = fallback[matched];
    return byte === needle[first + matched * direction] ? matched + 1 : 0;
  };
  for (let count = 1; count < size; count++) {
    fallback.push(advance(fallback[count], needle[first + count * direction]));
  }

  const firstByte = needle[first];
  const length = haystack.length;
  for (let at = start + first, matched = 0; at >= 0 && at < length; at += direction) {
    if (matched === 0 && haystack[at] !== firstByte) continue;
    matched = advance(matched, haystack[at]);
    if (matched === size) {
      const index = at + first - (size - 1);
      if (index % alignment === 0) return index;
      matched = fallback[size];
    }
  }
  return -1;
}

function needleOf(value: unknown, encoding: unknown): Uint8Array {
  if (typeof value === "number") return Uint8Array.of(value);
  if (typeof value === "string") return textToBytes(value, requireEncoding(encoding));
  if (isUint8Array(value)) return value;
  throw wrongType("search", "a number, a string or a Uint8Array", value);
}

function searching(
  direction: Direction,
  findByte: (this: Uint8Array, byte: number, start?: number) => number,
) {
  return function (
    this: Uint8Array,
    value: unknown,
    offset?: unknown,
    end?: unknown,
    encoding?: unknown,
  ): number {
    if (typeof end === "string") [encoding, end] = [end, undefined];
    if (typeof offset === "string") [encoding, offset] = [offset, undefined];

    if (typeof value === "number" && offset === undefined && end === undefined) {
      return findByte.call(this, value & 0xff);
    }

    let needle = needleOf(value, encoding);

    // UTF-16 is searched in whole code units, and for text an odd last byte does not count.
    const isUtf16 = typeof value !== "number" && findEncoding(encoding ?? "utf8") === "utf16le";
    const alignment = isUtf16 ? 2 : 1;
    const length = this.length - (typeof value === "string" ? this.length % alignment : 0);
    let start = Math.trunc(offset as number);
    if (Number.isNaN(start)) start = direction > 0 ? 0 : length;
    if (start < 0) start += length;
    let limit = end === undefined ? length : clamp(toInteger(end), length);
    limit -= limit % alignment;
    if (needle.length === 0) return clamp(start, limit);

    if (direction > 0) start = Math.max(start, 0);
    const room = direction > 0 ? limit - start : limit;
    if (start < 0 || needle.length > room || needle.length < alignment) return -1;
    if (needle.length % alignment > 0) needle = viewOf(needle, 0, needle.length - 1);
    start = Math.min(start, limit - needle.length);
    start -= start % alignment;
    const haystack = limit < this.length ? viewOf(this, 0, limit) : this;
    if (needle.length === 1) return findByte.call(haystack, needle[0], start);
    return findBytes(haystack, needle, start, direction, alignment);
  };
}

/* eslint-disable @typescript-eslint/unbound-method -- `searching` calls them with a `this`. */
const indexOf = searching(1, Uint8Array.prototype.indexOf);

export const searchMethods = {
  indexOf,
  lastIndexOf: searching(-1, Uint8Array.prototype.lastIndexOf),

  includes(this: Uint8Array, ...query: Parameters<typeof indexOf>): boolean {
    return indexOf.apply(this, query) >= 0;
  },
};
