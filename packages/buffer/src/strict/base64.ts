import type { Bytes } from "../bytes/bytes";
import { checkBytes, checkString } from "../validation/checks";
import {
  anyBase64ToBytes,
  base64DigitValue,
  bytesToBase64,
  tidyBase64ToBytes,
} from "../codecs/base64";
import { malformed, type Refusal } from "../validation/errors";
import * as native from "../platform/native";

const FOREIGN_TO_BASE64 = /[^\t\n\f\r A-Za-z\d+/=]/;
const FOREIGN_TO_BASE64URL = /[^\t\n\f\r \w=-]/;
const SPACE = 0x20;

/** Standard base64, padded. */
export function toBase64(bytes: Uint8Array): string {
  checkBytes("encode base64", bytes);
  return bytesToBase64(bytes, false);
}

/** URL-safe base64, without padding. */
export function toBase64Url(bytes: Uint8Array): string {
  checkBytes("encode base64url", bytes);
  return bytesToBase64(bytes, true);
}

/**
 * Decodes standard base64. ASCII whitespace and missing padding are accepted.
 *
 * @throws SyntaxError with the index of anything else that is malformed.
 * @example
 * ```ts
 * import { fromBase64 } from "@isobase/buffer";
 *
 * fromBase64("aGk="); // => Uint8Array.of(104, 105)
 * fromBase64("aG!k"); // throws: "!" at index 2 is not a base64 digit
 * ```
 */
export function fromBase64(text: string): Bytes {
  checkString("decode base64", text);
  return decodeBase64(text, false, (index, fault) =>
    malformed("decode base64", text, index, fault),
  );
}

/**
 * Decodes URL-safe base64, padded or not. ASCII whitespace is accepted.
 *
 * @throws SyntaxError with the index of anything else that is malformed.
 */
export function fromBase64Url(text: string): Bytes {
  checkString("decode base64url", text);
  return decodeBase64(text, true, (index, fault) =>
    malformed("decode base64url", text, index, fault),
  );
}

/** As `atob` and `fetch` decode: like {@link decodeBase64}, but stray last bits are dropped. */
export function decodeForgivingBase64(text: string, url: boolean, refusal: Refusal): Bytes {
  const bytes = native.base64ToBytes(text, url) ?? tidyBase64ToBytes(text, url);
  if (bytes) return bytes;
  checkShape(text, url, refusal);
  return anyBase64ToBytes(text);
}

export function decodeBase64(text: string, url: boolean, refusal: Refusal): Bytes {
  const bytes = decodeForgivingBase64(text, url, refusal);
  if (hasStrayBits(text, bytes.length)) throw cutShort(text, refusal);
  return bytes;
}

/** Refuses the first thing in `text` that nothing could follow to make it right. */
export function checkBase64Start(text: string, url: boolean, refusal: Refusal): void {
  const foreignAt = text.search(url ? FOREIGN_TO_BASE64URL : FOREIGN_TO_BASE64);
  const start = foreignAt < 0 ? text : text.slice(0, foreignAt);
  const paddingAt = start.indexOf("=");
  if (paddingAt >= 0) {
    const lastGroupDigits = lengthWithoutSpaces(start.slice(0, paddingAt)) % 4;
    const allowed = lastGroupDigits === 2 ? /^=\s*(=\s*)?$/ : /^=\s*$/;
    if (lastGroupDigits < 2 || !allowed.test(start.slice(paddingAt))) {
      throw refusal(paddingAt, "is misplaced padding");
    }
  }
  if (foreignAt >= 0) throw refusal(foreignAt, "is not a base64 digit");
}

function checkShape(text: string, url: boolean, refusal: Refusal): void {
  checkBase64Start(text, url, refusal);
  const lastGroupLength = lengthWithoutSpaces(text) % 4;
  if (lastGroupLength === 0) return;
  if (text.includes("=")) throw refusal(text.indexOf("="), "is misplaced padding");
  if (lastGroupLength === 1) throw cutShort(text, refusal);
}

/** How much of the start of `text` is whole groups of four, before any padding. */
export function wholeGroupsLength(text: string): number {
  let end = text.includes("=") ? text.indexOf("=") : text.length;
  for (let extra = lengthWithoutSpaces(text.slice(0, end)) % 4; extra > 0; end--) {
    if (text.charCodeAt(end - 1) > SPACE) extra--;
  }
  return end;
}

function lengthWithoutSpaces(text: string): number {
  if (!/[^!-\uffff]/.test(text)) return text.length;
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > SPACE) length++;
  }
  return length;
}

function lastDigitIndex(text: string): number {
  let index = text.length - 1;
  while (index >= 0 && base64DigitValue(text.charCodeAt(index)) < 0) index--;
  return index;
}

/** A digit holds six bits. Any of the last one's that belong to no byte must be zero. */
function hasStrayBits(text: string, byteLength: number): boolean {
  const usedBits = (byteLength * 8) % 6;
  if (usedBits === 0) return false;
  const lastDigit = base64DigitValue(text.charCodeAt(lastDigitIndex(text)));
  return (lastDigit & (0b111111 >> usedBits)) !== 0;
}

function cutShort(text: string, refusal: Refusal): Error {
  return refusal(lastDigitIndex(text), "ends the text in the middle of a byte");
}
