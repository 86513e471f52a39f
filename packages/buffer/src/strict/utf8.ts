import type { Bytes } from "../bytes/bytes";
import { checkString, checkStringLength } from "../validation/checks";
import { plainBytesToUtf8, utf8ToBytes } from "../codecs/utf8";
import { malformed } from "../validation/errors";
import * as native from "../platform/native";
import { readEncodable } from "./encodable";

function checkWellFormed(action: string, text: string): void {
  // With the `u` flag a surrogate pair counts as one code point, so only lone surrogates match.
  const loneAt = native.isWellFormed(text) ? -1 : text.search(/[\ud800-\udfff]/u);
  if (loneAt >= 0) throw malformed(action, text, loneAt, "is a lone surrogate");
}

/**
 * Encodes text as UTF-8. Unlike TextEncoder, it throws for invalid text instead of changing it.
 *
 * @throws SyntaxError if the text has a lone surrogate, which is half of a UTF-16 pair and cannot
 *   be written in UTF-8. The message gives its index.
 * @throws TypeError if `text` is not a string.
 * @example
 * ```ts
 * import { encodeUtf8 } from "@isobase/buffer";
 *
 * encodeUtf8("é"); // => Uint8Array.of(0xc3, 0xa9)
 * ```
 */
export function encodeUtf8(text: string): Bytes {
  checkString("encode UTF-8", text);
  checkWellFormed("encode UTF-8", text);
  return utf8ToBytes(text);
}

/**
 * Decodes UTF-8 bytes to text. A byte-order mark is kept, as U+FEFF.
 *
 * @throws SyntaxError if the bytes are malformed. The message gives the index of the first bad
 *   sequence.
 * @throws TypeError if `bytes` is not a Uint8Array or an ArrayBuffer.
 * @throws Error with the code `ERR_STRING_TOO_LONG` if the input is too long for a string.
 * @example
 * ```ts
 * import { decodeUtf8 } from "@isobase/buffer";
 *
 * decodeUtf8(Uint8Array.of(0xc3, 0xa9)); // => "é"
 * decodeUtf8(Uint8Array.of(0xff)); // throws: 0xff at index 0 starts no character
 * ```
 */
export function decodeUtf8(bytes: Uint8Array | ArrayBufferLike): string {
  const view = readEncodable("decode UTF-8", bytes);
  checkStringLength(view.length);
  return (
    native.wellFormedBytesToUtf8(view) ??
    plainBytesToUtf8(view, 0, view.length, (index) => throwMalformed(view, index))
  );
}

function throwMalformed(bytes: Uint8Array, index: number): never {
  const byte = `0x${bytes[index].toString(16)}`;
  throw new SyntaxError(`Cannot decode UTF-8: ${byte} at index ${index} starts no character`);
}
