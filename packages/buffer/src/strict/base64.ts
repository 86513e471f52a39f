import type { Bytes } from "../bytes/bytes";
import { checkString } from "../validation/checks";
import {
  anyBase64ToBytes,
  base64DigitValue,
  bytesToBase64,
  regularBase64ToBytes,
} from "../codecs/base64";
import { type ErrorFactory, malformed } from "../validation/errors";
import * as native from "../platform/native";
import { readEncodable } from "./encodable";

const NOT_BASE64 = /[^\t\n\f\r A-Za-z\d+/=]/;
const NOT_BASE64URL = /[^\t\n\f\r \w=-]/;
const DATA_URL = /^\s*data:/i;
const SPACE = 0x20;

/**
 * Encodes bytes as standard base64, with `=` padding.
 *
 * @throws TypeError if `bytes` is not a Uint8Array or an ArrayBuffer.
 * @throws Error with the code `ERR_STRING_TOO_LONG` if the result is too long for a string.
 * @example
 * ```ts
 * import { toBase64 } from "@isobase/buffer";
 *
 * toBase64(Uint8Array.of(0xfb, 0xff)); // => "+/8="
 * ```
 */
export function toBase64(bytes: Uint8Array | ArrayBufferLike): string {
  return bytesToBase64(readEncodable("encode base64", bytes), false);
}

/**
 * Encodes bytes as URL-safe base64, which uses `-` and `_` instead of `+` and `/`, and has no
 * padding.
 *
 * @throws TypeError if `bytes` is not a Uint8Array or an ArrayBuffer.
 * @throws Error with the code `ERR_STRING_TOO_LONG` if the result is too long for a string.
 * @example
 * ```ts
 * import { toBase64Url } from "@isobase/buffer";
 *
 * toBase64Url(Uint8Array.of(0xfb, 0xff)); // => "-_8"
 * ```
 */
export function toBase64Url(bytes: Uint8Array | ArrayBufferLike): string {
  return bytesToBase64(readEncodable("encode base64url", bytes), true);
}

/**
 * Decodes standard base64 to bytes. The text may contain ASCII whitespace, and may omit its
 * padding.
 *
 * @throws SyntaxError if the text is malformed. The message gives the index of the problem.
 * @throws TypeError if `text` is not a string.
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
  return decodeBase64(text, false, (index, problem) => {
    const hint = DATA_URL.test(text) ? " (this is a data URL: use fromDataUrl)" : "";
    return malformed("decode base64", text, index, problem + hint);
  });
}

/**
 * Decodes URL-safe base64 to bytes. The text may contain ASCII whitespace, and padding is optional.
 * The digits `+` and `/` of standard base64 are not accepted.
 *
 * @throws SyntaxError if the text is malformed. The message gives the index of the problem.
 * @throws TypeError if `text` is not a string.
 * @example
 * ```ts
 * import { fromBase64Url } from "@isobase/buffer";
 *
 * fromBase64Url("-_8"); // => Uint8Array.of(0xfb, 0xff)
 * ```
 */
export function fromBase64Url(text: string): Bytes {
  checkString("decode base64url", text);
  return decodeBase64(text, true, (index, problem) =>
    malformed("decode base64url", text, index, problem),
  );
}

/**
 * Decodes base64 by the rules of `atob` and `fetch`. Unlike {@link decodeBase64}, it does not
 * require the unused bits of the last digit to be zero.
 */
export function decodeForgivingBase64(
  text: string,
  url: boolean,
  createError: ErrorFactory,
): Bytes {
  const bytes = native.base64ToBytes(text, url) ?? regularBase64ToBytes(text, url);
  if (bytes) return bytes;
  checkShape(text, url, createError);
  return anyBase64ToBytes(text);
}

export function decodeBase64(text: string, url: boolean, createError: ErrorFactory): Bytes {
  const bytes = decodeForgivingBase64(text, url, createError);
  if (hasStrayBits(text, bytes.length)) throw cutShort(text, createError);
  return bytes;
}

/** Throws for the first problem in `text` that no further text could repair. */
export function checkBase64Start(text: string, url: boolean, createError: ErrorFactory): void {
  const invalidAt = text.search(url ? NOT_BASE64URL : NOT_BASE64);
  const start = invalidAt < 0 ? text : text.slice(0, invalidAt);
  const paddingAt = start.indexOf("=");
  if (paddingAt >= 0) {
    const lastGroupDigits = lengthWithoutSpaces(start.slice(0, paddingAt)) % 4;
    const allowed = lastGroupDigits === 2 ? /^=\s*(=\s*)?$/ : /^=\s*$/;
    if (lastGroupDigits < 2 || !allowed.test(start.slice(paddingAt))) {
      throw createError(paddingAt, "is misplaced padding");
    }
  }
  if (invalidAt >= 0) throw createError(invalidAt, notADigit(text[invalidAt], url));
}

function notADigit(character: string, url: boolean): string {
  if (!url) return "is not a base64 digit";
  const isStandardDigit = character === "+" || character === "/";
  return isStandardDigit
    ? "belongs to standard base64, not to base64url"
    : "is not a base64url digit";
}

function checkShape(text: string, url: boolean, createError: ErrorFactory): void {
  checkBase64Start(text, url, createError);
  const lastGroupLength = lengthWithoutSpaces(text) % 4;
  if (lastGroupLength === 0) return;
  if (text.includes("=")) throw createError(text.indexOf("="), "is misplaced padding");
  if (lastGroupLength === 1) throw cutShort(text, createError);
}

/**
 * Returns the length of the prefix of `text` that has only complete groups of four digits, without
 * padding.
 */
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

/**
 * Checks whether the last digit has unused bits that are not zero. For example, two digits have 12
 * bits and encode one byte, so the last 4 bits must be zero: "SQ" is valid, and "SR" is not.
 */
function hasStrayBits(text: string, byteLength: number): boolean {
  const usedBits = (byteLength * 8) % 6;
  if (usedBits === 0) return false;
  const lastDigit = base64DigitValue(text.charCodeAt(lastDigitIndex(text)));
  return (lastDigit & (0b111111 >> usedBits)) !== 0;
}

function cutShort(text: string, createError: ErrorFactory): Error {
  return createError(lastDigitIndex(text), "ends the text in the middle of a byte");
}
