import type { Bytes } from "../bytes";
import { checkStringLength } from "../checks";
import * as native from "../native";
import { buildString } from "./code-units";

export function bytesToLatin1(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
  return native.bytesToLatin1(bytes) ?? buildString(bytes.length, (index) => bytes[index]);
}

/** As Node does, this drops each byte's high bit. */
export function bytesToAscii(bytes: Uint8Array): string {
  checkStringLength(bytes.length);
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
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
