import type { Bytes } from "../bytes/bytes";
import { checkStringLength } from "../validation/checks";
import * as native from "../platform/native";
import { buildString } from "./code-units";

/** Decodes little-endian UTF-16. Lone surrogates are kept, and an odd last byte is ignored. */
export function bytesToUtf16le(bytes: Uint8Array): string {
  const length = Math.floor(bytes.length / 2);
  checkStringLength(length);
  return (
    native.bytesToUtf16le(bytes) ??
    buildString(length, (units, start) => {
      for (let index = 0, at = start * 2; index < units.length; at += 2)
        units[index++] = bytes[at] | (bytes[at + 1] << 8);
    })
  );
}

export function utf16leToBytes(text: string): Bytes {
  return native.utf16leToBytes(text) ?? plainUtf16leToBytes(text);
}

function plainUtf16leToBytes(text: string): Bytes {
  const { length } = text;
  const bytes = new Uint8Array(length * 2);
  for (let index = 0; index < length; index++) {
    const unit = text.charCodeAt(index);
    bytes[index * 2] = unit;
    bytes[index * 2 + 1] = unit >> 8;
  }
  return bytes;
}
