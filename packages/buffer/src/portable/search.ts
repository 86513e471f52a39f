import { rangeOf } from "../bytes/bytes";
import { textToBytes } from "../codecs/by-encoding";
import { findEncoding, requireEncoding } from "../codecs/encoding-names";
import { wrongType } from "../validation/errors";
import { isUint8Array } from "../bytes/guards";
import { type Direction, findByte, findBytes } from "../plain/find";
import { searchBytes, startOf } from "../plain/search";
import { clamp, toInteger } from "./ranges";

function needleOf(value: unknown, encoding: unknown): Uint8Array {
  if (typeof value === "number") return Uint8Array.of(value);
  if (typeof value === "string") return textToBytes(value, requireEncoding(encoding));
  if (isUint8Array(value)) return value;
  throw wrongType("search", "a number, a string or a Uint8Array", value);
}

function searchWithOptions(
  bytes: Uint8Array,
  direction: Direction,
  value: unknown,
  offset: unknown,
  end: unknown,
  encoding: unknown,
): number {
  if (typeof end === "string") [encoding, end] = [end, undefined];
  if (typeof offset === "string") [encoding, offset] = [offset, undefined];
  let needle = needleOf(value, encoding);

  // In UTF-16, a match must start at an even index. When `value` is a string, Node also ignores the
  // last byte of a buffer whose length is odd.
  const isUtf16 = typeof value !== "number" && findEncoding(encoding ?? "utf8") === "utf16le";
  const alignment = isUtf16 ? 2 : 1;
  const length = bytes.length - (typeof value === "string" ? bytes.length % alignment : 0);
  let start = startOf(offset, length, direction);
  let limit = end === undefined ? length : clamp(toInteger(end), length);
  limit -= limit % alignment;
  if (needle.length === 0) return clamp(start, limit);

  if (direction > 0) start = Math.max(start, 0);
  const available = direction > 0 ? limit - start : limit;
  if (start < 0 || needle.length > available || needle.length < alignment) return -1;
  needle = rangeOf(needle, 0, needle.length - (needle.length % alignment));
  start = Math.min(start, limit - needle.length);
  start -= start % alignment;
  return findBytes(rangeOf(bytes, 0, limit), needle, start, direction, alignment);
}

function search(
  bytes: Uint8Array,
  direction: Direction,
  value: unknown,
  offset: unknown,
  end: unknown,
  encoding: unknown,
): number {
  if (end !== undefined || encoding !== undefined || typeof offset === "string") {
    return searchWithOptions(bytes, direction, value, offset, end, encoding);
  }
  if (typeof value !== "number")
    return searchBytes(bytes, needleOf(value, "utf8"), offset, direction);
  const start = startOf(offset, bytes.length, direction);
  if (start < 0 && direction < 0) return -1;
  return findByte(bytes, value & 0xff, clamp(start, bytes.length), direction);
}

type Search<Result> = (
  this: Uint8Array,
  value: unknown,
  offset?: unknown,
  end?: unknown,
  encoding?: unknown,
) => Result;

export const searchMethods: {
  indexOf: Search<number>;
  lastIndexOf: Search<number>;
  includes: Search<boolean>;
} = {
  indexOf(value, offset, end, encoding) {
    return search(this, 1, value, offset, end, encoding);
  },

  lastIndexOf(value, offset, end, encoding) {
    return search(this, -1, value, offset, end, encoding);
  },

  includes(value, offset, end, encoding) {
    return search(this, 1, value, offset, end, encoding) >= 0;
  },
};
