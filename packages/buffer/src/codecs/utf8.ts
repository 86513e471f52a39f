import type { Bytes } from "../bytes";
import { checkStringLength } from "../checks";
import * as native from "../native";
import { CHUNK_LENGTH, fromCodeUnits } from "./code-units";

const REPLACEMENT_CHARACTER = 0xfffd;

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/**
 * A byte-order mark is kept. A malformed sequence becomes U+FFFD, unless `refuse` is given: that
 * is called with the sequence's index, and throws.
 */
export function bytesToUtf8(bytes: Uint8Array, refuse?: (index: number) => never): string {
  // V8 goes by the number of bytes, however few characters they make.
  checkStringLength(bytes.length);
  return native.bytesToUtf8(bytes, !!refuse) ?? plainBytesToUtf8(bytes, refuse);
}

function plainBytesToUtf8(bytes: Uint8Array, refuse?: (index: number) => never): string {
  let text = "";
  for (let index = 0; index < bytes.length;) {
    const units: number[] = [];
    const chunkEnd = Math.min(index + CHUNK_LENGTH, bytes.length);
    while (index < chunkEnd) {
      const start = index;
      const lead = bytes[index++];
      let point = lead;
      if (lead > 0x7f) {
        let missing = lead < 0xc2 || lead > 0xf4 ? -1 : lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
        // The second byte's range rules out overlong forms, surrogates and points past U+10FFFF.
        let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
        let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
        point &= 0x3f >> missing;
        for (; missing > 0 && bytes[index] >= min && bytes[index] <= max; missing--) {
          point = (point << 6) | (bytes[index++] & 0x3f);
          min = 0x80;
          max = 0xbf;
        }
        if (missing !== 0) point = refuse?.(start) ?? REPLACEMENT_CHARACTER;
      }
      if (point > 0xffff) units.push(0xd7c0 + (point >> 10), 0xdc00 | (point & 0x3ff));
      else units.push(point);
    }
    text += fromCodeUnits(units);
  }
  return text;
}

export function utf8ByteLength(text: string): number {
  let length = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit > 0x7f) {
      length += unit > 0x7ff ? 2 : 1;
      if (text.codePointAt(index)! > 0xffff) index++;
    }
  }
  return length;
}

/** A lone surrogate becomes U+FFFD. */
export function utf8ToBytes(text: string): Bytes {
  return native.utf8ToBytes(text) ?? plainUtf8ToBytes(text);
}

function plainUtf8ToBytes(text: string): Bytes {
  const bytes = new Uint8Array(utf8ByteLength(text));
  for (let index = 0, at = 0; index < text.length; index++) {
    let point = text.charCodeAt(index);
    if (point < 0x80) {
      bytes[at++] = point;
      continue;
    }
    if (point >= 0xd800 && point <= 0xdfff) {
      point = text.codePointAt(index)!;
      if (point > 0xffff) index++;
      else point = REPLACEMENT_CHARACTER;
    }
    let continuations = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[at++] = (0xff80 >> continuations) | (point >> (6 * continuations));
    while (continuations-- > 0) bytes[at++] = 0x80 | ((point >> (6 * continuations)) & 0x3f);
  }
  return bytes;
}
