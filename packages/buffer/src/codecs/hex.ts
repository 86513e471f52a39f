import { type Bytes, trimTo } from "../bytes/bytes";
import { checkStringLength } from "../validation/checks";
import * as native from "../platform/native";
import { asciiToText, codesOf, memoryForCodes } from "./ascii-codes";

const DIGITS = "0123456789abcdef";

/** For each byte, the codes of its two digits, as they lie in memory. */
let digitPairs: Uint16Array | undefined;
/** The value of each byte as a digit, and -1 for the rest. */
let digitValues: Int8Array | undefined;

/** -1 for a character that is no hex digit. */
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

/** As Node does: stops at the first pair that is no hex. */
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
