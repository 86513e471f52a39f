import { type Bytes, trimTo } from "../bytes";
import { checkStringLength } from "../checks";
import * as native from "../native";
import { buildString } from "./code-units";

/** The standard alphabet, and then the two digits that base64url has in place of its last two. */
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/-_";

let digitValues: Int8Array | undefined;

/** The value of each character code in either alphabet, and -1 for the rest. */
export function base64DigitValues(): Int8Array {
  return (digitValues ??= new Int8Array(256).map((_, code) => {
    const index = DIGITS.indexOf(String.fromCharCode(code));
    return index > 63 ? index - 2 : index;
  }));
}

export function base64Length(byteLength: number, url: boolean): number {
  return url ? Math.ceil((byteLength * 4) / 3) : Math.ceil(byteLength / 3) * 4;
}

/** How many bytes `text` holds if all of it is digits and padding; otherwise it holds fewer. */
export function base64Capacity(text: string): number {
  const padding = +text.endsWith("=") + +text.endsWith("==");
  return Math.floor(((text.length - padding) * 3) / 4);
}

export function bytesToBase64(bytes: Uint8Array, url: boolean): string {
  const length = base64Length(bytes.length, url);
  checkStringLength(length);
  return native.bytesToBase64(bytes, url) ?? plainBytesToBase64(bytes, url).padEnd(length, "=");
}

function plainBytesToBase64(bytes: Uint8Array, url: boolean): string {
  const length = base64Length(bytes.length, true);
  const alphabet = url ? DIGITS.replace("+/", "") : DIGITS;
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

/** As Node does: reads each character's low byte, skips what is no digit, and stops at `=`. */
export function plainBase64ToBytes(text: string): Bytes {
  const values = base64DigitValues();
  const bytes = new Uint8Array(base64Capacity(text));
  let length = 0;
  for (let index = 0, bits = 0, bitCount = 0; index < text.length; index++) {
    const code = text.charCodeAt(index) & 0xff;
    if (values[code] >= 0) {
      bits = (bits << 6) | values[code];
      bitCount += 6;
      if (bitCount >= 8) bytes[length++] = bits >> (bitCount -= 8);
    } else if (code === "=".charCodeAt(0)) break;
  }
  return trimTo(bytes, length);
}
