import type { Bytes } from "../bytes/bytes";
import { checkStringLength } from "../validation/checks";
import * as native from "../platform/native";
import { codesToText } from "./code-units";

export function bytesToLatin1(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
  return native.bytesToLatin1(bytes) ?? codesToText(bytes);
}

/** Decodes bytes as ASCII. As Node does, it ignores the highest bit of each byte. */
export function bytesToAscii(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
  return native.bytesToAscii(bytes) ?? plainBytesToAscii(bytes);
}

function plainBytesToAscii(bytes: Uint8Array): string {
  const ascii = new Uint8Array(bytes.length);
  for (let index = 0; index < ascii.length; index++) ascii[index] = bytes[index] & 0x7f;
  return bytesToLatin1(ascii);
}

/** Encodes text as Latin-1. Of a character above U+00FF, only the low byte is kept. */
export function latin1ToBytes(text: string): Bytes {
  return native.latin1ToBytes(text) ?? plainLatin1ToBytes(text);
}

function plainLatin1ToBytes(text: string): Bytes {
  const bytes = new Uint8Array(text.length);
  writeLatin1(text, bytes, 0, bytes.length);
  return bytes;
}

/** Writes at most `maxBytes` bytes at `start`, and returns the number of bytes written. */
export function writeLatin1(
  text: string,
  bytes: Uint8Array,
  start: number,
  maxBytes: number,
): number {
  const count = Math.min(text.length, maxBytes);
  for (let index = 0; index < count; index++) bytes[start + index] = text.charCodeAt(index);
  return count;
}
