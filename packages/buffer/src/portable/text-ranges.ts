// Text to and from a range of a buffer. The range has been checked.

import { bytesToText, textToBytes } from "../codecs/by-encoding";
import { writeLatin1 } from "../codecs/latin1";
import { rangeToUtf8, writeUtf8 } from "../codecs/utf8";
import { copyInto } from "../platform/page-memory";
import type { CanonicalEncoding } from "../codecs/encoding-names";
import { rangeOf } from "../bytes/bytes";

export function readText(
  bytes: Uint8Array,
  start: number,
  end: number,
  encoding: CanonicalEncoding,
): string {
  if (encoding === "utf8") return rangeToUtf8(bytes, start, end);
  return bytesToText(rangeOf(bytes, start, end), encoding);
}

/** Writes as many whole characters as fit in `room`, and returns the number of bytes written. */
export function writeText(
  bytes: Uint8Array,
  start: number,
  room: number,
  text: string,
  encoding: CanonicalEncoding,
): number {
  if (encoding === "utf8") return writeUtf8(text, bytes, start, start + room);

  if (encoding === "latin1" || encoding === "ascii") return writeLatin1(text, bytes, start, room);
  // No encoding but base64, which may skip any number, needs over two characters for a byte.
  const encoded = textToBytes(
    encoding.startsWith("base64") ? text : text.slice(0, room * 2),
    encoding,
  );
  let count = Math.min(encoded.length, room);
  if (encoding === "utf16le") count -= count % 2;
  copyInto(bytes, rangeOf(encoded, 0, count), start);
  return count;
}
