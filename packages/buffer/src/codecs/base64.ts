import { type Bytes, trimTo } from "../bytes/bytes";
import { checkStringLength } from "../validation/checks";
import * as native from "../platform/native";
import { asciiToText, codesOf, memoryForCodes } from "./ascii-codes";
import { base64Capacity, base64Length, paddingLength } from "./base64-length";

const SHARED_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const PADDING = 0x3d;

interface Alphabet {
  /**
   * Maps each 12-bit value to the ASCII codes of its two digits. The first digit is the low byte.
   */
  readonly pairs: Uint16Array;
  /** Maps each ASCII code to its value as a digit, or to -1 if it is not a digit. */
  readonly values: Int8Array;
}

let standard: Alphabet | undefined;
let urlSafe: Alphabet | undefined;

function createAlphabet(digits: string): Alphabet {
  const values = new Int8Array(256).fill(-1);
  for (let value = 0; value < 64; value++) values[digits.charCodeAt(value)] = value;
  const pairs = new Uint16Array(4096).map(
    (_, bits) => digits.charCodeAt(bits >> 6) | (digits.charCodeAt(bits & 63) << 8),
  );
  return { pairs, values };
}

function alphabetOf(url: boolean): Alphabet {
  if (url) return (urlSafe ??= createAlphabet(`${SHARED_DIGITS}-_`));
  return (standard ??= createAlphabet(`${SHARED_DIGITS}+/`));
}

/**
 * Returns the value of a digit of the standard or URL-safe alphabet, or -1 for any other character.
 */
export function base64DigitValue(code: number): number {
  if (code === 0x2d) return 62;
  if (code === 0x5f) return 63;
  return alphabetOf(false).values[code] ?? -1;
}

export function bytesToBase64(bytes: Uint8Array, url: boolean): string {
  const length = base64Length(bytes.length, url);
  checkStringLength(length);
  return native.bytesToBase64(bytes, url) ?? plainBytesToBase64(bytes, url).padEnd(length, "=");
}

/** Encodes base64 in JavaScript. The result has no padding. */
function plainBytesToBase64(bytes: Uint8Array, url: boolean): string {
  const { pairs } = alphabetOf(url);
  const { length } = bytes;
  const memory = memoryForCodes(base64Length(length, false));
  const groups = new Uint32Array(memory);
  let index = 0;
  let at = 0;
  for (; at + 2 < length; at += 3) {
    const bits = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
    groups[index++] = pairs[bits >> 12] | (pairs[bits & 0xfff] << 16);
  }
  if (at < length) {
    const bits = (bytes[at] << 16) | (at + 1 < length ? bytes[at + 1] << 8 : 0);
    groups[index] = pairs[bits >> 12] | (pairs[bits & 0xfff] << 16);
  }
  return asciiToText(memory, base64Length(length, true));
}

export function base64ToBytes(text: string, url: boolean): Bytes {
  return (
    native.looseBase64ToBytes(text, url) ??
    regularBase64ToBytes(text, url) ??
    anyBase64ToBytes(text)
  );
}

/**
 * Decodes the common case quickly: text that has only digits of one alphabet, with correct padding
 * or no padding. It returns `undefined` for any other text. It ignores the unused bits of the last
 * digit.
 */
export function regularBase64ToBytes(text: string, url: boolean): Bytes | undefined {
  const padding = paddingLength(text);
  const digitCount = text.length - padding;
  if (padding > 0 ? text.length % 4 > 0 : digitCount % 4 === 1) return undefined;
  const codes = codesOf(text);
  if (!codes) return undefined;

  const { values } = alphabetOf(url);
  const bytes = new Uint8Array((digitCount * 3) >>> 2);
  // An invalid character has the value -1, so it makes this number negative.
  let allBits = 0;
  let at = 0;
  let index = 0;
  for (; index + 3 < digitCount; index += 4) {
    const bits =
      (values[codes[index]] << 18) |
      (values[codes[index + 1]] << 12) |
      (values[codes[index + 2]] << 6) |
      values[codes[index + 3]];
    allBits |= bits;
    bytes[at++] = bits >> 16;
    bytes[at++] = bits >> 8;
    bytes[at++] = bits;
  }
  let rest = 0;
  for (let shift = 18; index < digitCount; shift -= 6) rest |= values[codes[index++]] << shift;
  for (let shift = 16; at < bytes.length; shift -= 8) bytes[at++] = rest >> shift;
  return (allBits | rest) < 0 ? undefined : bytes;
}

/**
 * Decodes any text as Node does. It accepts both alphabets, skips characters that are not digits,
 * and stops at the first `=`.
 */
export function anyBase64ToBytes(text: string): Bytes {
  const bytes = new Uint8Array(base64Capacity(text));
  let length = 0;
  let bits = 0;
  let bitCount = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === PADDING) break;
    const value = base64DigitValue(code);
    if (value < 0) continue;
    bits = (bits << 6) | value;
    bitCount += 6;
    if (bitCount >= 8) {
      bitCount -= 8;
      bytes[length++] = bits >> bitCount;
    }
  }
  return trimTo(bytes, length);
}
