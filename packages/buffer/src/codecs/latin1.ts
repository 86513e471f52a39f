import type { Bytes } from "../bytes/bytes";
import { checkStringLength } from "../validation/checks";
import * as native from "../platform/native";
import { codesToText } from "./code-units";

export function bytesToLatin1(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
  return native.bytesToLatin1(bytes) ?? codesToText(bytes);
}

/** As Node does, this drops each byte's high bit. */
export function bytesToAscii(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
  return native.bytesToAscii(bytes) ?? plainBytesToAscii(bytes);
}

function plainBytesToAscii(bytes: Uint8Array): string {
  const ascii = new Uint8Array(bytes.length);
  for (let index = 0; index < ascii.length; index++) ascii[index] = bytes[index] & 0x7f;
  return bytesToLatin1(ascii);
}

/** Keeps each character's low byte. */
export function latin1ToBytes(text: string): Bytes {
  return native.latin1ToBytes(text) ?? plainLatin1ToBytes(text);
}

function plainLatin1ToBytes(text: string): Bytes {
  const bytes = new Uint8Array(text.length);
  writeLatin1(text, bytes, 0, bytes.length);
  return bytes;
}

/** Writes as much as fits in `room`, and returns the number of bytes written. */
export function writeLatin1(text: string, bytes: Uint8Array, start: number, room: number): number {
  const count = Math.min(text.length, room);
  for (let index = 0; index < count; index++) bytes[start + index] = text.charCodeAt(index);
  return count;
}
