// Reads and writes text in a range of a buffer. The caller must have checked the range.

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

/**
 * Writes as many whole characters as fit in `maxBytes`, and returns the number of bytes written.
 */
export function writeText(
  bytes: Uint8Array,
  start: number,
  maxBytes: number,
  text: string,
  encoding: CanonicalEncoding,
): number {
  if (encoding === "utf8") return writeUtf8(text, bytes, start, start + maxBytes);

  if (encoding === "latin1" || encoding === "ascii")
    return writeLatin1(text, bytes, start, maxBytes);
  // Avoid encoding text that cannot fit. Hex and UTF-16 use at most two characters for each byte.
  // Base64 cannot be shortened like this, because it may contain any number of ignored characters.
  const encoded = textToBytes(
    encoding.startsWith("base64") ? text : text.slice(0, maxBytes * 2),
    encoding,
  );
  let count = Math.min(encoded.length, maxBytes);
  if (encoding === "utf16le") count -= count % 2;
  copyInto(bytes, rangeOf(encoded, 0, count), start);
  return count;
}
