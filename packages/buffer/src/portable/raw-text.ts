// Node's undocumented methods for a single encoding, such as `utf8Slice` and `latin1Write`. Some
// libraries call them directly because they are faster than `toString` and `write`.

import { checkString } from "../validation/checks";
import type { CanonicalEncoding } from "../codecs/encoding-names";
import { outOfBounds, outOfRange, toInteger } from "./ranges";
import { readText, writeText } from "./text-ranges";

/**
 * Older versions of msgpackr and cbor-x pass this length to mean "as much as fits". Node 24 throws
 * for it, but we accept it, because those versions have always worked in browsers. See
 * polyfill.test.ts.
 */
const UNLIMITED = 0xffff_ffff;

function toIndex(name: string, value: unknown, fallback: number): number {
  const index = value === undefined ? fallback : toInteger(value);
  if (index < 0) throw outOfRange(name, "0 or more", index);
  return index;
}

function slicing(encoding: CanonicalEncoding) {
  return function (this: Uint8Array, start?: unknown, end?: unknown): string {
    if (this.length === 0) return "";
    const from = toIndex("start", start, 0);
    const to = toIndex("end", end, this.length);
    if (to <= from) return "";
    if (to > this.length) throw outOfRange("end", `${this.length} at most`, to);
    return readText(this, from, to, encoding);
  };
}

function write(
  bytes: Uint8Array,
  text: unknown,
  offset: unknown,
  length: unknown,
  encoding: CanonicalEncoding,
): number {
  checkString("write", text);
  const start = toIndex("offset", offset, 0);
  if (start > bytes.length) throw outOfBounds("this offset");
  const available = bytes.length - start;
  return writeText(
    bytes,
    start,
    Math.min(toIndex("length", length, available), available),
    text,
    encoding,
  );
}

/** Creates a write method that shortens a `length` that reaches past the end of the buffer. */
function writing(encoding: CanonicalEncoding) {
  return function (this: Uint8Array, text: unknown, offset?: unknown, length?: unknown): number {
    return write(this, text, offset, length, encoding);
  };
}

/**
 * Creates a write method that throws a RangeError if `length` reaches past the end of the buffer.
 */
function writingWithin(encoding: CanonicalEncoding) {
  return function (
    this: Uint8Array,
    text: unknown,
    offset = 0,
    length = this.length - offset,
  ): number {
    if (offset < 0 || offset > this.length) throw outOfBounds("this offset");
    if (length < 0 || (length > this.length - offset && length !== UNLIMITED))
      throw outOfBounds("this length");
    return write(this, text, offset, length, encoding);
  };
}

export const rawTextMethods = {
  asciiSlice: slicing("ascii"),
  base64Slice: slicing("base64"),
  base64urlSlice: slicing("base64url"),
  hexSlice: slicing("hex"),
  latin1Slice: slicing("latin1"),
  ucs2Slice: slicing("utf16le"),
  utf8Slice: slicing("utf8"),
  asciiWrite: writingWithin("ascii"),
  base64Write: writing("base64"),
  base64urlWrite: writing("base64url"),
  hexWrite: writing("hex"),
  latin1Write: writingWithin("latin1"),
  ucs2Write: writing("utf16le"),
  utf8Write: writingWithin("utf8"),
};
