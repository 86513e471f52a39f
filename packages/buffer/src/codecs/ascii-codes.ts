// Base64 and hex are worked on as bytes, which the platform turns into text and back at once.

import * as native from "../platform/native";
import { codesToText } from "./code-units";

/** Up to here, allocating would take longer than the encoding itself. */
const SCRATCH_BYTES = 4096;

let scratch: ArrayBuffer | undefined;

/** Memory for codes that become text at once. It may be longer than asked for, and is not zeroed. */
export function memoryForCodes(length: number): ArrayBuffer {
  if (length > SCRATCH_BYTES) return new ArrayBuffer(length);
  scratch ??= new ArrayBuffer(SCRATCH_BYTES);
  return scratch;
}

/** The text of character codes that are all below 0x80. */
export function asciiToText(memory: ArrayBuffer, length: number): string {
  const codes = new Uint8Array(memory, 0, length);
  return native.bytesToUtf8(codes) ?? codesToText(codes);
}

/** The code of each character, or `undefined` if the text may not be all ASCII. */
export function codesOf(text: string): Uint8Array | undefined {
  const { length } = text;
  const encoded = native.utf8ToBytes(text);
  if (encoded) return encoded.length === length ? encoded : undefined;

  const codes = new Uint8Array(length);
  let allBits = 0;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    codes[index] = code;
    allBits |= code;
  }
  return allBits < 0x80 ? codes : undefined;
}
