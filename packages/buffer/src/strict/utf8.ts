import type { Bytes } from "../bytes";
import { checkBytes, checkString, checkStringLength } from "../checks";
import { CHUNK_LENGTH } from "../codecs/code-units";
import { isContinuation, utf8ToBytes } from "../codecs/utf8";
import { malformed } from "../errors";
import * as native from "../native";

export function checkWellFormed(action: string, text: string): void {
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
  return native.wellFormedBytesToUtf8(bytes) ?? plainDecodeUtf8(bytes);
}

/** Every engine has a strict UTF-8 decoder in `decodeURIComponent`, and it adds little to a bundle. */
function plainDecodeUtf8(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end += CHUNK_LENGTH;
    // A chunk ends between characters, unless so many continuations are malformed anyway.
    while (isContinuation(bytes[end]) && end < start + CHUNK_LENGTH + 3) end++;
    text += String.fromCharCode(...bytes.subarray(start, end)).replace(
      // As many bytes as the first of them promises.
      /[\x80-\xdf].?|[\xe0-\xef].?.?|[\xf0-\xff].?.?.?/g,
      (sequence, index: number) => {
        try {
          return decodeURIComponent(escape(sequence));
        } catch {
          throw new SyntaxError(
            `Cannot decode UTF-8: 0x${bytes[start + index].toString(16)} at index ${start + index} starts no character`,
          );
        }
      },
    );
  }
  return text;
}
