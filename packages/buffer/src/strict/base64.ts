import type { Bytes } from "../bytes";
import { checkBytes, checkString } from "../checks";
import { base64DigitValues, bytesToBase64, plainBase64ToBytes } from "../codecs/base64";
import { malformed } from "../errors";
import * as native from "../native";

export const FOREIGN_TO_BASE64 = /[^\t\n\f\r A-Za-z\d+/=]/;
const FOREIGN_TO_BASE64URL = /[^\t\n\f\r \w=-]/;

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
 * @throws SyntaxError with the index of anything else that is malformed.
 */
export function fromBase64(text: string): Bytes {
  checkString("decode base64", text);
  return decodeBase64(text, false, FOREIGN_TO_BASE64, (index, fault) =>
    malformed("decode base64", text, index, fault),
  );
}

/**
 * Decodes URL-safe base64, padded or not. ASCII whitespace is accepted.
 * @throws SyntaxError with the index of anything else that is malformed.
 */
export function fromBase64Url(text: string): Bytes {
  checkString("decode base64url", text);
  return decodeBase64(text, true, FOREIGN_TO_BASE64URL, (index, fault) =>
    malformed("decode base64url", text, index, fault),
  );
}

export function decodeBase64(
  text: string,
  url: boolean,
  foreign: RegExp,
  errorAt: (index: number, fault: string) => Error,
): Bytes {
  let bytes = native.base64ToBytes(text, url);
  let hasLoneDigit = false;
  if (!bytes) {
    const foreignAt = text.search(foreign);
    if (foreignAt >= 0) throw errorAt(foreignAt, "is not a base64 digit");

    let length = 0;
    for (let index = 0; index < text.length; index++) if (text[index] > " ") length++;
    const paddingAt = text.indexOf("=");
    if (paddingAt >= 0 && (length % 4 || !/^=\s*(=\s*)?$/.test(text.slice(paddingAt)))) {
      throw errorAt(paddingAt, "is misplaced padding");
    }
    hasLoneDigit = length % 4 === 1;
    bytes = plainBase64ToBytes(text);
  }

  // Bits left over in the last digit mean that the text was cut short or altered.
  const values = base64DigitValues();
  let lastAt = text.length - 1;
  while (values[text.charCodeAt(lastAt)] < 0) lastAt--;
  if (hasLoneDigit || values[text.charCodeAt(lastAt)] & [0, 15, 3][bytes.length % 3]) {
    throw errorAt(lastAt, "ends the text in the middle of a byte");
  }
  return bytes;
}
