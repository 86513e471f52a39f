import { bytesOf, isBinary } from "./bytes/binary";
import { checkBytes, checkString } from "./validation/checks";
import { bytesToBase64, base64ToBytes } from "./codecs/base64";
import { bytesToText, textToBytes } from "./codecs/by-encoding";
import { type Encoding, requireEncoding } from "./codecs/encoding-names";
import { bytesToUtf8, utf8ToBytes } from "./codecs/utf8";
import { wrongType } from "./validation/errors";
import { isArrayBuffer, isUint8Array } from "./bytes/guards";
import { recode } from "./platform/native";

/**
 * Converts text to bytes in a new ArrayBuffer of exactly the right size. The ArrayBuffer is never
 * part of Node's buffer pool, so it is safe to transfer. As in Node, malformed base64 or hex does
 * not throw.
 *
 * @param encoding How to convert the text to bytes. The default is `"utf8"`.
 * @throws TypeError if `text` is not a string, or if the encoding is unknown.
 * @example
 * ```ts
 * import { bufferToString, stringToBuffer } from "@isobase/buffer";
 *
 * bufferToString(stringToBuffer("hi"), "hex"); // => "6869"
 * ```
 */
export function stringToBuffer(text: string, encoding?: Encoding): ArrayBuffer {
  checkString("convert text to bytes", text);
  return textToBytes(text, requireEncoding(encoding)).buffer;
}

/**
 * Converts bytes to text, with the same result as Buffer's `toString`.
 *
 * @param source An ArrayBuffer or a view. Of a view, only the bytes that it covers are read.
 * @param encoding The encoding of the result. The default is `"utf8"`.
 * @throws TypeError if `source` is not an ArrayBuffer or a view, or if the encoding is unknown.
 * @throws Error with the code `ERR_STRING_TOO_LONG` if the result is too long for a string.
 * @example
 * ```ts
 * import { bufferToString } from "@isobase/buffer";
 *
 * bufferToString(Uint8Array.of(104, 105).buffer); // => "hi"
 * bufferToString(Uint8Array.of(104, 105), "base64"); // => "aGk="
 * ```
 */
export function bufferToString(
  source: ArrayBufferLike | ArrayBufferView,
  encoding?: Encoding,
): string {
  if (isUint8Array(source)) return bytesToText(source, requireEncoding(encoding));
  if (!isBinary(source)) {
    throw wrongType("convert bytes to text", "an ArrayBuffer or a view of one", source);
  }
  return bytesToText(bytesOf(source), requireEncoding(encoding));
}

/**
 * Converts a Uint8Array to text. It does the same as {@link bufferToString}.
 *
 * @param encoding The encoding of the result. The default is `"utf8"`.
 * @throws TypeError if `bytes` is not binary data, or if the encoding is unknown.
 * @throws Error with the code `ERR_STRING_TOO_LONG` if the result is too long for a string.
 * @example
 * ```ts
 * import { Uint8ArrayToString } from "@isobase/buffer";
 *
 * Uint8ArrayToString(Uint8Array.of(104, 105), "hex"); // => "6869"
 * ```
 */
export function Uint8ArrayToString(bytes: Uint8Array, encoding?: Encoding): string {
  return bufferToString(bytes, encoding);
}

/**
 * Returns an ArrayBuffer that contains exactly the bytes of a Uint8Array. If the array covers the
 * whole of an ArrayBuffer that is not resizable, that ArrayBuffer is returned. Otherwise the bytes
 * are copied.
 *
 * @throws TypeError if `bytes` is not a Uint8Array.
 * @example
 * ```ts
 * import { Uint8ArrayToArrayBuffer } from "@isobase/buffer";
 *
 * const bytes = Uint8Array.of(1, 2, 3);
 * Uint8ArrayToArrayBuffer(bytes) === bytes.buffer; // => true
 * Uint8ArrayToArrayBuffer(bytes.subarray(1)).byteLength; // => 2
 * ```
 */
export function Uint8ArrayToArrayBuffer(bytes: Uint8Array): ArrayBuffer {
  checkBytes("make an ArrayBuffer", bytes);
  const { buffer } = bytes;
  return buffer.byteLength === bytes.length && isArrayBuffer(buffer) && !buffer.resizable
    ? buffer
    : new Uint8Array(bytes).buffer;
}

/**
 * Decodes base64 to bytes, and then decodes those bytes as UTF-8 text. As in Node, malformed input
 * does not throw. To get an error instead, use `decodeUtf8(fromBase64(base64))`.
 *
 * @throws TypeError if `base64` is not a string.
 * @example
 * ```ts
 * import { fromBase64ToUtf8 } from "@isobase/buffer";
 *
 * fromBase64ToUtf8("aMOpbGxv"); // => "héllo"
 * ```
 */
export function fromBase64ToUtf8(base64: string): string {
  checkString("decode base64", base64);
  return recode(base64, "base64", "utf8") ?? bytesToUtf8(base64ToBytes(base64, false));
}

/**
 * Encodes text as UTF-8, and returns those bytes as base64. Unlike `btoa`, it accepts any
 * character.
 *
 * @throws TypeError if `text` is not a string.
 * @example
 * ```ts
 * import { fromUtf8ToBase64 } from "@isobase/buffer";
 *
 * fromUtf8ToBase64("héllo"); // => "aMOpbGxv"
 * ```
 */
export function fromUtf8ToBase64(text: string): string {
  checkString("encode base64", text);
  return recode(text, "utf8", "base64") ?? bytesToBase64(utf8ToBytes(text), false);
}

/**
 * Converts encoded text, such as hex or base64, to bytes, and then decodes those bytes as UTF-8.
 *
 * @param encoding The encoding of `text`. With the default, `"utf8"`, `text` is returned unchanged.
 * @throws TypeError if `text` is not a string, or if the encoding is unknown.
 * @example
 * ```ts
 * import { toUtf8 } from "@isobase/buffer";
 *
 * toUtf8("c3a9", "hex"); // => "é"
 * ```
 */
export function toUtf8(text: string, encoding?: Encoding): string {
  checkString("convert text to UTF-8", text);
  const source = requireEncoding(encoding);
  return source === "utf8" ? text : bytesToUtf8(textToBytes(text, source));
}
