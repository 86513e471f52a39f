import { rangeOf } from "../bytes/bytes";
import { checkString } from "../validation/checks";
import { textToBytes } from "../codecs/by-encoding";
import { copyInto } from "../platform/page-memory";
import { requireEncoding } from "../codecs/encoding-names";
import { codedError, wrongType } from "../validation/errors";
import { isUint8Array } from "../bytes/guards";
import { checkInteger } from "./ranges";

/** Up to this many bytes, a loop is faster than calling the built-in `fill` or `copyWithin`. */
const MAX_LOOPED_BYTES = 64;

/**
 * Returns a Uint8Array on the view's memory. Unlike `bytesOf`, it never copies, so it can be
 * written to.
 */
function asBytes(view: ArrayBufferView): Uint8Array {
  return isUint8Array(view) ? view : new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/**
 * Converts a position argument of `copy` as Node does. Unlike the other methods, `copy` rounds a
 * fraction down, and treats NaN and Infinity as 0.
 */
function copyPosition(name: string, value: unknown, max = Infinity): number {
  const position = Math.floor(value as number);
  const isUsable = Number.isInteger(value) || Number.isSafeInteger(position);
  return checkInteger(name, isUsable ? position : 0, max);
}

export function fill<T extends Uint8Array>(
  bytes: T,
  value: unknown,
  offset?: unknown,
  end?: unknown,
  encoding?: unknown,
): T {
  if (typeof value === "string") {
    // The encoding is always the last argument, so it can be in the place of `offset` or `end`.
    if (offset === undefined || typeof offset === "string") {
      encoding = offset;
      offset = undefined;
    } else if (typeof end === "string") {
      encoding = end;
      end = undefined;
    }
    checkString("use encoding", encoding ?? "");
    const name = requireEncoding(encoding || "utf8");
    value = value === "" ? 0 : textToBytes(value, name);
  }

  let start = 0;
  let stop = bytes.length;
  if (offset !== undefined) {
    start = checkInteger("offset", offset);
    if (end !== undefined) stop = checkInteger("end", end, bytes.length);
    if (start >= stop) return bytes;
  }

  if (typeof value === "number" && stop - start <= MAX_LOOPED_BYTES) {
    for (let at = start; at < stop; at++) bytes[at] = value;
  } else if (!ArrayBuffer.isView(value)) {
    Uint8Array.prototype.fill.call(bytes, value as number, start, stop);
  } else if (start < stop) {
    repeat(asBytes(value), bytes, start, stop);
  }
  return bytes;
}

/** Writes `pattern` once, and then keeps doubling the filled part until the range is full. */
function repeat(pattern: Uint8Array, bytes: Uint8Array, start: number, stop: number): void {
  const size = Math.min(pattern.length, stop - start);
  if (size === 0) throw codedError(TypeError, "INVALID_ARG_VALUE", "Cannot fill with no bytes");
  copyInto(bytes, rangeOf(pattern, 0, size), start);
  if (stop - start <= MAX_LOOPED_BYTES) {
    for (let at = start + size; at < stop; at++) bytes[at] = bytes[at - size];
    return;
  }
  for (let filled = size; start + filled < stop; filled *= 2) {
    bytes.copyWithin(start + filled, start, Math.min(start + filled, stop - filled));
  }
}

export const copyMethods = {
  fill(
    this: Uint8Array,
    value: unknown,
    offset?: unknown,
    end?: unknown,
    encoding?: unknown,
  ): Uint8Array {
    return fill(this, value, offset, end, encoding);
  },

  copy(
    this: Uint8Array,
    target: unknown,
    targetStart?: unknown,
    sourceStart?: unknown,
    sourceEnd: unknown = this.length,
  ): number {
    if (!ArrayBuffer.isView(target)) throw wrongType("copy", "a Uint8Array", target);
    const to = copyPosition("targetStart", targetStart);
    const start = copyPosition("sourceStart", sourceStart, this.length);
    const end = Math.min(copyPosition("sourceEnd", sourceEnd), this.length);
    const count = Math.min(end - start, target.byteLength - to);
    if (count <= 0) return 0;
    copyInto(asBytes(target), rangeOf(this, start, start + count), to);
    return count;
  },
};
