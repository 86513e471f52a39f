import { detectEncoding, type TextEncoding, UTF16BE, UTF16LE, UTF8 } from "../text/encodings";

export function leadingNuls(bytes: Uint8Array): number {
  let count = 0;
  while (count < bytes.length && bytes[count] === 0) count++;
  return count;
}

function isAscii(byte: number): boolean {
  return byte > 0 && byte < 0x80;
}

/**
 * The encoding of JSON Lines that begin with `start`, or `undefined` if that takes more bytes to tell.
 * Unlike one JSON value, they may have a run of NULs at or near the start.
 */
export function encodingOfLines(start: Uint8Array, isAll: boolean): TextEncoding | undefined {
  // A single NUL is half of a character in UTF-16.
  const nuls = start[1] === 0 ? leadingNuls(start) : 0;
  const text = start.subarray(nuls);
  if (isAscii(text[0]) && isAscii(text[1])) return UTF8;
  if (!isAll && text.length < 4) return undefined;
  const encoding = detectEncoding(text);
  return encoding === UTF16LE && nuls % 2 > 0 ? UTF16BE : encoding;
}
