import type { Bytes } from "../bytes/bytes";
import { checkBytes, checkString, checkStringLength } from "../validation/checks";
import { plainBytesToUtf8, utf8ToBytes } from "../codecs/utf8";
import { malformed } from "../validation/errors";
import * as native from "../platform/native";

function checkWellFormed(action: string, text: string): void {
  // In Unicode mode a pair is one code point, so only lone surrogates match.
  const loneAt = native.isWellFormed(text) ? -1 : text.search(/[\ud800-\udfff]/u);
  if (loneAt >= 0) throw malformed(action, text, loneAt, "is a lone surrogate");
}

/**
 * The UTF-8 bytes of `text`.
 * @throws SyntaxError with the index of a lone surrogate, which UTF-8 cannot hold.
 */
export function encodeUtf8(text: string): Bytes {
  checkString("encode UTF-8", text);
  checkWellFormed("encode UTF-8", text);
  return utf8ToBytes(text);
}

/**
 * The text of UTF-8 bytes. A byte-order mark is kept, as U+FEFF.
 * @throws SyntaxError with the index of the first malformed sequence.
 */
export function decodeUtf8(bytes: Uint8Array): string {
  checkBytes("decode UTF-8", bytes);
  checkStringLength(bytes.length);
  return (
    native.wellFormedBytesToUtf8(bytes) ??
    plainBytesToUtf8(bytes, 0, bytes.length, (index) => refuse(bytes, index))
  );
}

function refuse(bytes: Uint8Array, index: number): never {
  const byte = `0x${bytes[index].toString(16)}`;
  throw new SyntaxError(`Cannot decode UTF-8: ${byte} at index ${index} starts no character`);
}
