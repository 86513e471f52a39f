import type { Bytes } from "../bytes";
import { checkStringLength } from "../checks";
import * as native from "../native";
import { CHUNK_LENGTH } from "./code-units";

const REPLACEMENT_CHARACTER = 0xfffd;

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** A byte-order mark is kept, and a malformed sequence becomes U+FFFD. */
export function bytesToUtf8(bytes: Uint8Array): string {
  // V8 goes by the number of bytes, however few characters they make.
  checkStringLength(bytes.length);
  return native.bytesToUtf8(bytes) ?? plainBytesToUtf8(bytes);
}

function plainBytesToUtf8(bytes: Uint8Array): string {
  const { length } = bytes;
  let text = "";
  for (let at = 0; at < length;) {
    const chunkEnd = Math.min(at + CHUNK_LENGTH, length);
    const units: number[] = [];
    while (at < chunkEnd) {
      const lead = bytes[at++];
      if (lead < 0x80) {
        units.push(lead);
      } else if (
        lead > 0xe0 &&
        lead < 0xed &&
        at + 1 < length &&
        isContinuation(bytes[at]) &&
        isContinuation(bytes[at + 1])
      ) {
        // Most of CJK, whose second byte needs no range check.
        units.push(((lead & 0x0f) << 12) | ((bytes[at++] & 0x3f) << 6) | (bytes[at++] & 0x3f));
      } else if (at === length || !canFollow(lead, bytes[at])) {
        units.push(REPLACEMENT_CHARACTER);
      } else if (lead < 0xe0) {
        units.push(((lead & 0x1f) << 6) | (bytes[at++] & 0x3f));
      } else if (!isContinuation(bytes[++at])) {
        units.push(REPLACEMENT_CHARACTER);
      } else {
        const bits = ((lead & 0x0f) << 12) | ((bytes[at - 1] & 0x3f) << 6) | (bytes[at++] & 0x3f);
        if (lead < 0xf0) {
          units.push(bits);
        } else if (isContinuation(bytes[at])) {
          units.push(0xd7c0 + (bits >> 4));
          units.push(0xdc00 | ((bits & 0x0f) << 6) | (bytes[at++] & 0x3f));
        } else {
          units.push(REPLACEMENT_CHARACTER);
        }
      }
    }
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

/** The second byte's range rules out overlong forms, surrogates and points past U+10FFFF. */
function canFollow(lead: number, second: number): boolean {
  const min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  const max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  return lead >= 0xc2 && lead <= 0xf4 && second >= min && second <= max;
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
