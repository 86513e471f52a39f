import { type Bytes, trimTo } from "../bytes";
import { checkStringLength } from "../checks";
import * as native from "../native";
import { buildString } from "./code-units";

const DIGITS = "0123456789abcdef";

/** Negative for a character that is no hex digit. */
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
  return buildString(bytes.length * 2, (units, start) => {
    for (let index = 0, at = start / 2; index < units.length; at++) {
      units[index++] = DIGITS.charCodeAt(bytes[at] >> 4);
      units[index++] = DIGITS.charCodeAt(bytes[at] & 15);
    }
  });
}

export function hexToBytes(text: string): Bytes {
  return native.hexToBytes(text) ?? plainHexToBytes(text);
}

/** As Node does: stops at the first pair that is no hex. */
export function plainHexToBytes(text: string): Bytes {
  const bytes = new Uint8Array(text.length >> 1);
  let length = 0;
  for (; length < bytes.length; length++) {
    const high = digitValue(text.charCodeAt(length * 2));
    const low = digitValue(text.charCodeAt(length * 2 + 1));
    if ((high | low) < 0) break;
    bytes[length] = (high << 4) | low;
  }
  return trimTo(bytes, length);
}
