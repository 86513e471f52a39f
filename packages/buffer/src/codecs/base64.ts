import { type Bytes, trimTo } from "../bytes";
import { checkStringLength } from "../checks";
import * as native from "../native";
import { base64Capacity, base64Length } from "./base64-length";
import { buildString } from "./code-units";

const SHARED_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
const PADDING = 0x3d;

let digitValues: Int8Array | undefined;

function alphabetOf(url: boolean): string {
  return SHARED_DIGITS + (url ? "-_" : "+/");
}

/** The value of each character code in either alphabet, and -1 for the rest. */
export function base64DigitValues(): Int8Array {
  digitValues ??= new Int8Array(256).map((_, code) => {
    const character = String.fromCharCode(code);
    return Math.max(alphabetOf(false).indexOf(character), alphabetOf(true).indexOf(character));
  });
  return digitValues;
}

export function bytesToBase64(bytes: Uint8Array, url: boolean): string {
  const length = base64Length(bytes.length, url);
  checkStringLength(length);
  return native.bytesToBase64(bytes, url) ?? plainBytesToBase64(bytes, url).padEnd(length, "=");
}

function plainBytesToBase64(bytes: Uint8Array, url: boolean): string {
  const length = base64Length(bytes.length, true);
  const alphabet = alphabetOf(url);
  return buildString(length, (units, start) => {
    for (let index = 0, at = (start / 4) * 3; index < units.length; at += 3) {
      // Reading past the end gives undefined, which these operators take as zero.
      const group = (bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2];
      units[index++] = alphabet.charCodeAt(group >> 18);
      units[index++] = alphabet.charCodeAt((group >> 12) & 63);
      units[index++] = alphabet.charCodeAt((group >> 6) & 63);
      units[index++] = alphabet.charCodeAt(group & 63);
    }
  }).slice(0, length);
}

export function base64ToBytes(text: string, url: boolean): Bytes {
  return native.looseBase64ToBytes(text, url) ?? plainBase64ToBytes(text);
}

/** As Node does: skips what is no digit, and stops at `=`. */
export function plainBase64ToBytes(text: string): Bytes {
  const values = base64DigitValues();
  const bytes = new Uint8Array(base64Capacity(text));
  let length = 0;
  let bits = 0;
  let bitCount = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === PADDING) break;
    if (code >= values.length || values[code] < 0) continue;
    bits = (bits << 6) | values[code];
    bitCount += 6;
    if (bitCount >= 8) {
      bitCount -= 8;
      bytes[length++] = bits >> bitCount;
    }
  }
  return trimTo(bytes, length);
}
