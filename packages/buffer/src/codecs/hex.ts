import { type Bytes, trimTo } from "../bytes/bytes";
import { checkStringLength } from "../validation/checks";
import * as native from "../platform/native";
import { asciiToText, codesOf, memoryForCodes } from "./ascii-codes";

const DIGITS = "0123456789abcdef";

/** Maps each byte to the ASCII codes of its two hex digits. The first digit is the low byte. */
let digitPairs: Uint16Array | undefined;
/** Maps each ASCII code to its value as a hex digit, or to -1 if it is not a digit. */
let digitValues: Int8Array | undefined;

/** Returns the value of a hex digit, or -1 for any other character. */
export function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : -1;
}

export function bytesToHex(bytes: Uint8Array): string {
  checkStringLength(bytes.length * 2);
  return native.bytesToHex(bytes) ?? plainBytesToHex(bytes);
}

function plainBytesToHex(bytes: Uint8Array): string {
  digitPairs ??= new Uint16Array(256).map(
    (_, byte) => DIGITS.charCodeAt(byte >> 4) | (DIGITS.charCodeAt(byte & 15) << 8),
  );
  const table = digitPairs;
  const { length } = bytes;
  const memory = memoryForCodes(length * 2);
  const pairs = new Uint16Array(memory);
  for (let index = 0; index < length; index++) pairs[index] = table[bytes[index]];
  return asciiToText(memory, length * 2);
}

export function hexToBytes(text: string): Bytes {
  return native.hexToBytes(text) ?? plainHexToBytes(text);
}

/**
 * Decodes hex in JavaScript. As Node does, it stops at the first pair that is not two hex digits.
 */
export function plainHexToBytes(text: string): Bytes {
  digitValues ??= new Int8Array(256).map((_, code) => digitValue(code));
  const values = digitValues;
  const codes = codesOf(text) ?? codesOf(text.slice(0, text.search(/[^\0-\x7f]/)))!;
  const capacity = codes.length >> 1;
  const bytes = new Uint8Array(capacity);
  let length = 0;
  for (let index = 0; length < capacity; index += 2) {
    const byte = (values[codes[index]] << 4) | values[codes[index + 1]];
    if (byte < 0) break;
    bytes[length++] = byte;
  }
  return trimTo(bytes, length);
}
