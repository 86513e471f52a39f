import { bytesOf, isBinary } from "../bytes/binary";
import { checkString } from "../validation/checks";
import { base64Capacity, base64Length } from "../codecs/base64-length";
import { findEncoding, requireEncoding } from "../codecs/encoding-names";
import { bytesToUtf8, utf8ByteLength } from "../codecs/utf8";
import { wrongType } from "../validation/errors";
import { isArrayBufferLike, isTypedArray } from "../bytes/guards";
import { checkInteger, clamp, toInteger } from "./ranges";
import { readText, writeText } from "./text-ranges";

const BYTES_PER_CHARACTER = { latin1: 1, ascii: 1, utf16le: 2, hex: 0.5 };

export function isEncoding(name: unknown): boolean {
  return typeof name === "string" && findEncoding(name) !== undefined;
}

export function byteLength(value: unknown, encoding?: unknown): number {
  if (typeof value !== "string") {
    if (isBinary(value)) return value.byteLength;
    throw wrongType("count bytes", "a string, an ArrayBuffer or a view", value);
  }
  const name = findEncoding(encoding ?? "utf8") ?? "utf8";
  if (name === "utf8") return utf8ByteLength(value);
  if (name === "base64" || name === "base64url") return base64Capacity(value);
  return Math.floor(value.length * BYTES_PER_CHARACTER[name]);
}

export function stringLength(value: unknown, encoding: unknown = "utf8"): number {
  if (!isTypedArray(value) && !isArrayBufferLike(value)) {
    throw wrongType("count characters", "an ArrayBuffer or a typed array", value);
  }
  checkString("use encoding", encoding);
  const name = requireEncoding(encoding);
  if (name === "utf8") return bytesToUtf8(bytesOf(value)).length;
  if (name === "base64" || name === "base64url") {
    return base64Length(value.byteLength, name === "base64url");
  }
  return Math.floor(value.byteLength / BYTES_PER_CHARACTER[name]);
}

function toString(
  this: Uint8Array,
  encoding?: unknown,
  start?: unknown,
  end: unknown = this.length,
): string {
  const from = clamp(toInteger(start), this.length);
  const to = clamp(toInteger(end), this.length);
  if (to <= from) return "";
  return readText(this, from, to, requireEncoding(encoding));
}

function write(
  this: Uint8Array,
  text: unknown,
  offset?: unknown,
  length?: unknown,
  encoding?: unknown,
): number {
  let start = 0;
  let maxBytes = this.length;
  if (offset === undefined || (typeof offset === "string" && length === undefined)) {
    encoding = offset;
  } else {
    start = checkInteger("offset", offset, this.length);
    maxBytes -= start;
    if (typeof length === "string") encoding = length;
    else if (length !== undefined)
      maxBytes = Math.min(maxBytes, checkInteger("length", length, this.length));
  }
  const name = requireEncoding(encoding || "utf8");
  checkString("write", text);
  return writeText(this, start, maxBytes, text, name);
}

export const textMethods = {
  toString,
  toLocaleString: toString,
  write,

  toJSON(this: Uint8Array): { type: "Buffer"; data: number[] } {
    const data = new Array<number>(this.length);
    for (let index = 0; index < data.length; index++) data[index] = this[index];
    return { type: "Buffer", data };
  },
};
