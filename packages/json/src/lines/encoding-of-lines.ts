import { detectEncoding, type TextEncoding, UTF16BE, UTF16LE, UTF8 } from "../text/encodings";

/** This many zero bytes are still a run of NUL characters in any encoding. */
const KEPT_NULS = 4;

function leadingNuls(bytes: Uint8Array): number {
  let count = 0;
  while (count < bytes.length && bytes[count] === 0) count++;
  return count;
}

function isAscii(byte: number): boolean {
  return byte > 0 && byte < 0x80;
}

/**
 * Shortens a run of zero bytes at the start. A log that was truncated while it was being written
 * can start with gigabytes of them. They are dropped in fours, which keeps the alignment of any
 * encoding.
 */
export function withoutSpareNuls(bytes: Uint8Array): Uint8Array {
  const spareCount = Math.max(leadingNuls(bytes) - KEPT_NULS, 0);
  return bytes.subarray(spareCount - (spareCount % 4));
}

/**
 * Detects the encoding of JSON Lines from their first bytes. Unlike one JSON value, they may have a
 * run of NUL characters at or near the start.
 *
 * @param isAll Whether no more bytes follow `start`.
 * @returns `undefined` if more bytes are needed.
 */
export function encodingOfLines(start: Uint8Array, isAll: boolean): TextEncoding | undefined {
  // A single zero byte at the start is not skipped, because it is half of a character in UTF-16BE.
  const nuls = start[1] === 0 ? leadingNuls(start) : 0;
  const text = start.subarray(nuls);
  if (isAscii(text[0]) && isAscii(text[1])) return UTF8;
  if (!isAll && text.length < 4) return undefined;
  const encoding = detectEncoding(text);
  // After an odd number of zero bytes, the last of them is the first half of a UTF-16BE character.
  return encoding === UTF16LE && nuls % 2 > 0 ? UTF16BE : encoding;
}
