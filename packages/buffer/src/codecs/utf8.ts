import { type Bytes, rangeOf } from "../bytes/bytes";
import { checkStringLength } from "../validation/checks";
import * as native from "../platform/native";
import { CHUNK_LENGTH } from "./code-units";
import { canFollow, continuationsAfter, isContinuation } from "./utf8-sequences";

const REPLACEMENT_CHARACTER = 0xfffd;

/**
 * Below this length, a JavaScript loop is faster in Chromium than creating a view for a native
 * call.
 */
const MIN_VIEW_BYTES = 64;

/** Decodes UTF-8. A byte-order mark is kept, and each malformed sequence becomes U+FFFD. */
export function bytesToUtf8(bytes: Uint8Array): string {
  // V8 applies its limit to the number of bytes, even if they decode to fewer characters.
  checkStringLength(bytes.length);
  return native.bytesToUtf8(bytes) ?? plainBytesToUtf8(bytes, 0, bytes.length);
}

/**
 * Decodes a range of `bytes` as UTF-8. For a short range, it avoids the cost of creating a view.
 */
export function rangeToUtf8(bytes: Uint8Array, start: number, end: number): string {
  if (end - start < MIN_VIEW_BYTES) return plainBytesToUtf8(bytes, start, end);
  return bytesToUtf8(rangeOf(bytes, start, end));
}

/**
 * Decodes a range of `bytes` as UTF-8 in JavaScript. For each malformed sequence it calls
 * `onMalformed` with the index of the sequence. Unless that callback throws, the sequence becomes
 * U+FFFD.
 */
export function plainBytesToUtf8(
  bytes: Uint8Array,
  start: number,
  end: number,
  onMalformed?: (index: number) => void,
): string {
  let text = "";
  for (let at = start; at < end;) {
    const chunkEnd = Math.min(at + CHUNK_LENGTH, end);
    // For a short chunk, growing an empty array is faster than allocating it and trimming it later.
    const units = chunkEnd - at < MIN_VIEW_BYTES ? [] : new Array<number>(chunkEnd - at);
    let count = 0;
    while (at < chunkEnd) {
      const leadAt = at++;
      const lead = bytes[leadAt];
      if (lead < 0x80) {
        units[count++] = lead;
        continue;
      }

      // A fast path for the three-byte sequences whose second byte needs no special range check.
      // These cover most CJK text, which Hermes then decodes in half the time.
      if (
        lead > 0xe0 &&
        lead < 0xed &&
        at + 1 < end &&
        (((bytes[at] << 8) | bytes[at + 1]) & 0xc0c0) === 0x8080
      ) {
        units[count++] = ((lead & 0x0f) << 12) | ((bytes[at] & 0x3f) << 6) | (bytes[at + 1] & 0x3f);
        at += 2;
        continue;
      }

      let missing = continuationsAfter(lead);
      let point = lead & (0x3f >> missing);
      let canContinue = at < end && canFollow(lead, bytes[at]);
      while (canContinue) {
        point = (point << 6) | (bytes[at++] & 0x3f);
        missing--;
        canContinue = missing > 0 && at < end && isContinuation(bytes[at]);
      }

      if (missing > 0) {
        onMalformed?.(leadAt);
        units[count++] = REPLACEMENT_CHARACTER;
      } else if (point > 0xffff) {
        units[count++] = 0xd800 + ((point - 0x10000) >> 10);
        units[count++] = 0xdc00 + (point & 0x3ff);
      } else {
        units[count++] = point;
      }
    }
    if (count < units.length) units.length = count;
    text += String.fromCharCode.apply(null, units);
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

/** Encodes text as UTF-8. A lone surrogate becomes U+FFFD. */
export function utf8ToBytes(text: string): Bytes {
  return native.utf8ToBytes(text) ?? plainUtf8ToBytes(text);
}

function plainUtf8ToBytes(text: string): Bytes {
  const bytes = new Uint8Array(utf8ByteLength(text));
  plainWriteUtf8(text, bytes, 0, bytes.length);
  return bytes;
}

/**
 * Writes as many whole characters as fit between `start` and `end`, and returns the number of
 * bytes.
 */
export function writeUtf8(text: string, bytes: Uint8Array, start: number, end: number): number {
  const written =
    text.length < MIN_VIEW_BYTES ? undefined : native.writeUtf8(text, rangeOf(bytes, start, end));
  return written ?? plainWriteUtf8(text, bytes, start, end);
}

function plainWriteUtf8(text: string, bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  for (let index = 0; index < text.length && at < end; index++) {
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
    if (at + continuations >= end) break;
    // The lead byte has as many high bits set as the sequence has bytes.
    bytes[at++] = (0xff80 >> continuations) | (point >> (6 * continuations));
    while (continuations-- > 0) bytes[at++] = 0x80 | ((point >> (6 * continuations)) & 0x3f);
  }
  return at - start;
}
