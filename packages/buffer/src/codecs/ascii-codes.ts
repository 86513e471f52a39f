// The base64 and hex codecs work on arrays of ASCII codes instead of on strings, because the
// runtime can convert between such an array and a string in one fast call.

import * as native from "../platform/native";
import { codesToText } from "./code-units";

/** Output up to this size reuses one buffer, because allocating would take longer than encoding. */
const SCRATCH_BYTES = 4096;

let scratch: ArrayBuffer | undefined;

/**
 * Returns memory for `length` ASCII codes. The next call may reuse it, so convert it to a string
 * immediately. It may be longer than requested, and may contain old data.
 */
export function memoryForCodes(length: number): ArrayBuffer {
  if (length > SCRATCH_BYTES) return new ArrayBuffer(length);
  scratch ??= new ArrayBuffer(SCRATCH_BYTES);
  return scratch;
}

/** Converts the first `length` bytes of `memory`, which must all be ASCII codes, to a string. */
export function asciiToText(memory: ArrayBuffer, length: number): string {
  const codes = new Uint8Array(memory, 0, length);
  return native.bytesToUtf8(codes) ?? codesToText(codes);
}

/** Returns the ASCII code of each character, or `undefined` if any character is not ASCII. */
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
