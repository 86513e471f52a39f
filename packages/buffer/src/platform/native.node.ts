// The Node build's version of native.ts, which uses Node's Buffer. native.ts documents each
// function.

import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { type Bytes, trimTo } from "../bytes/bytes";
import { paddingLength } from "../codecs/base64-length";
import type * as Portable from "./native";

type Search = (this: Uint8Array, needle: Uint8Array, start: number) => number;

/**
 * Matches a character above U+00FF. When Node before 24.24 decodes base64 or hex, it looks only at
 * the low byte of such a character, so it reads U+0430 as the digit "0". We decode that text in
 * JavaScript. iso-buffer.test.ts has an example.
 */
const ABOVE_LATIN1 = /[^\0-\xff]/;

/**
 * Below this size, a zeroed array is as fast to allocate as an uninitialised one. V8 even keeps
 * arrays of up to 64 bytes on its own heap.
 */
const MIN_UNFILLED_BYTES = 4096;

/**
 * Node's Boyer–Moore search builds its tables for only this many bytes of the needle. With a longer
 * needle it can take quadratic time, so we use our own search. See plain/find.test.ts.
 */
const MAX_NEEDLE_BYTES = 250;

/**
 * Node 20 returns the index of a match as a 32-bit integer. For a match at 2^31 + 5, its `indexOf`
 * returns -2147483643.
 */
const MAX_HAYSTACK_BYTES = 2 ** 31 - 1;

function toText(bytes: Uint8Array, encoding: BufferEncoding): string {
  const buffer = Buffer.isBuffer(bytes)
    ? bytes
    : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  // A subclass may have a `toString` of its own.
  return (Buffer.prototype as Buffer).toString.call(buffer, encoding);
}

/**
 * Converts text to bytes that have their own ArrayBuffer. `Buffer.from` would use the shared pool.
 */
function toBytes(text: string, encoding: BufferEncoding): Bytes {
  const buffer = Buffer.allocUnsafeSlow(Buffer.byteLength(text, encoding));
  const written = buffer.write(text, encoding);
  return trimTo(new Uint8Array(buffer.buffer), written);
}

export const bytesToBase64: typeof Portable.bytesToBase64 = (bytes, url) =>
  toText(bytes, url ? "base64url" : "base64");

export const looseBase64ToBytes: typeof Portable.looseBase64ToBytes = (text, url) =>
  ABOVE_LATIN1.test(text) ? undefined : toBytes(text, url ? "base64url" : "base64");

/**
 * Buffer skips invalid characters and reports no error. So we compute the length that valid text
 * would decode to, and a result of that length proves that nothing was skipped.
 */
export const base64ToBytes: typeof Portable.base64ToBytes = (text, url) => {
  const padding = paddingLength(text);
  const digits = text.length - padding;
  if (padding > 0 ? text.length % 4 !== 0 : digits % 4 === 1) return undefined;
  if (text.includes(url ? "+" : "-") || text.includes(url ? "/" : "_")) return undefined;
  const bytes = looseBase64ToBytes(text, url);
  return bytes?.length === Math.floor((digits * 3) / 4) ? bytes : undefined;
};

export const bytesToHex: typeof Portable.bytesToHex = (bytes) => toText(bytes, "hex");

export const hexToBytes: typeof Portable.hexToBytes = (text) => {
  if (ABOVE_LATIN1.test(text)) return undefined;
  const bytes = toBytes(text, "hex");
  return bytes.length * 2 === text.length ? bytes : undefined;
};

export const bytesToUtf8: typeof Portable.bytesToUtf8 = (bytes) => toText(bytes, "utf8");

export const wellFormedBytesToUtf8: typeof Portable.wellFormedBytesToUtf8 = (bytes) => {
  if (isAscii(bytes)) return toText(bytes, "latin1");
  return isUtf8(bytes) ? toText(bytes, "utf8") : undefined;
};

export const utf8ToBytes: typeof Portable.utf8ToBytes = (text) => toBytes(text, "utf8");

/** Only the portable Buffer class calls this, and the Node build does not use that class. */
export const writeUtf8: typeof Portable.writeUtf8 = () => undefined;

export const isWellFormed: typeof Portable.isWellFormed = (text) => text.isWellFormed?.();

export const bytesToUtf16le: typeof Portable.bytesToUtf16le = (bytes) => toText(bytes, "utf16le");

export const utf16leToBytes: typeof Portable.utf16leToBytes = (text) => toBytes(text, "utf16le");

export const bytesToLatin1: typeof Portable.bytesToLatin1 = (bytes) => toText(bytes, "latin1");

export const bytesToAscii: typeof Portable.bytesToAscii = (bytes) => toText(bytes, "ascii");

export const latin1ToBytes: typeof Portable.latin1ToBytes = (text) => toBytes(text, "latin1");

/**
 * The intermediate bytes are not kept, so they can come from Node's pool. For short text that is
 * twice as fast as allocating.
 */
export const recode: typeof Portable.recode = (text, from, to) => {
  const isSafe = text.length <= Buffer.poolSize && (from === "utf8" || !ABOVE_LATIN1.test(text));
  return isSafe ? Buffer.from(text, from).toString(to) : undefined;
};

export const allocateUnfilled: typeof Portable.allocateUnfilled = (length) =>
  length < MIN_UNFILLED_BYTES ? undefined : new Uint8Array(Buffer.allocUnsafeSlow(length).buffer);

export const compareBytes: typeof Portable.compareBytes = (a, b) => Buffer.compare(a, b);

export const findBytes: typeof Portable.findBytes = (haystack, needle, start, direction) => {
  if (needle.length > MAX_NEEDLE_BYTES || haystack.length > MAX_HAYSTACK_BYTES) return undefined;
  const methods = Buffer.prototype as Record<"indexOf" | "lastIndexOf", Search>;
  return direction > 0
    ? methods.indexOf.call(haystack, needle, start)
    : methods.lastIndexOf.call(haystack, needle, start);
};
