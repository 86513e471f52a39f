import type { Bytes } from "../bytes/bytes";
import { checkString } from "../validation/checks";
import { bytesToHex, hexToBytes } from "../codecs/hex";
import { type ErrorFactory, malformed } from "../validation/errors";
import { readEncodable } from "./encodable";

/** The options of {@link fromHex}. */
export interface FromHexOptions {
  /**
   * Whether to accept whitespace or a colon between bytes, and `0x` at the start of each group of
   * digits, as in `"DE:AD"` or `"0xde 0xad"`. The default is `false`.
   */
  separators?: boolean | undefined;
}

const CUT_SHORT = "ends the text in the middle of a byte";
const NOT_A_DIGIT = "is not a hex digit";

/**
 * Encodes bytes as a lower-case hex string.
 *
 * @throws TypeError if `bytes` is not a Uint8Array or an ArrayBuffer.
 * @throws Error with the code `ERR_STRING_TOO_LONG` if the result is too long for a string.
 * @example
 * ```ts
 * import { toHex } from "@isobase/buffer";
 *
 * toHex(Uint8Array.of(0xde, 0xad)); // => "dead"
 * ```
 */
export function toHex(bytes: Uint8Array | ArrayBufferLike): string {
  return bytesToHex(readEncodable("encode hex", bytes));
}

/**
 * Decodes a hex string to bytes. The digits may be in upper or lower case.
 *
 * @throws SyntaxError if a character is not a hex digit, or if the number of digits is odd. The
 *   message gives the index of the problem.
 * @throws TypeError if `text` is not a string.
 * @example
 * ```ts
 * import { fromHex } from "@isobase/buffer";
 *
 * fromHex("dead"); // => Uint8Array.of(0xde, 0xad)
 * fromHex("DE:AD", { separators: true }); // => Uint8Array.of(0xde, 0xad)
 * ```
 */
export function fromHex(text: string, options?: FromHexOptions): Bytes {
  checkString("decode hex", text);
  const createError: ErrorFactory = (index, problem) =>
    malformed("decode hex", text, index, problem);
  return decodeHex(options?.separators ? withoutSeparators(text, createError) : text, createError);
}

export function decodeHex(text: string, createError: ErrorFactory): Bytes {
  const bytes = hexToBytes(text);
  if (bytes.length * 2 === text.length) return bytes;
  checkHexStart(text, createError);
  throw createError(text.length - 1, CUT_SHORT);
}

/**
 * Throws for the first character that is not a hex digit. An odd length is allowed, as more may
 * follow.
 */
export function checkHexStart(text: string, createError: ErrorFactory): void {
  const invalidAt = text.search(/[^\dA-Fa-f]/);
  if (invalidAt < 0) return;
  const hint = /[\s:x]/i.test(text[invalidAt])
    ? " (fromHex reads it with { separators: true })"
    : "";
  throw createError(invalidAt, NOT_A_DIGIT + hint);
}

/**
 * Removes separators and `0x` prefixes. It throws for a group with an odd number of digits, and for
 * a doubled colon. In notations such as IPv6 both stand for omitted zeros, which we would lose.
 */
function withoutSeparators(text: string, createError: ErrorFactory): string {
  const strayColon = /^\s*:|:\s*(?::|$)/.exec(text);
  if (strayColon)
    throw createError(text.indexOf(":", strayColon.index), "does not stand between two bytes");

  let digits = "";
  for (const { 0: group, index } of text.matchAll(/[^\s:]+/g)) {
    const bare = group.replace(/^0x(?=.)/i, "");
    const end = index + group.length;
    const invalidAt = bare.search(/[^\dA-Fa-f]/);
    if (invalidAt >= 0) throw createError(end - bare.length + invalidAt, NOT_A_DIGIT);
    if (bare.length % 2 > 0) throw createError(end - 1, "ends a group in the middle of a byte");
    digits += bare;
  }
  return digits;
}
