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
 * The bytes of `text` in a new ArrayBuffer of exactly their size, which the caller owns.
 *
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

/** The text of a whole buffer, or of a view's own bytes. */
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

/** The text of a Uint8Array's own bytes. */
export function Uint8ArrayToString(bytes: Uint8Array, encoding?: Encoding): string {
  return bufferToString(bytes, encoding);
}

/**
 * An ArrayBuffer of exactly the view's bytes: the view's own if it spans the whole of a
 * fixed-length one, and otherwise a copy.
 */
export function Uint8ArrayToArrayBuffer(bytes: Uint8Array): ArrayBuffer {
  checkBytes("make an ArrayBuffer", bytes);
  const { buffer } = bytes;
  return buffer.byteLength === bytes.length && isArrayBuffer(buffer) && !buffer.resizable
    ? buffer
    : new Uint8Array(bytes).buffer;
}

/** The text whose UTF-8 bytes `base64` holds. */
export function fromBase64ToUtf8(base64: string): string {
  checkString("decode base64", base64);
  return recode(base64, "base64", "utf8") ?? bytesToUtf8(base64ToBytes(base64, false));
}

/** The UTF-8 bytes of `text`, as base64. */
export function fromUtf8ToBase64(text: string): string {
  checkString("encode base64", text);
  return recode(text, "utf8", "base64") ?? bytesToBase64(utf8ToBytes(text), false);
}

/** Reads the bytes that `text` stands for in `encoding` as UTF-8. For utf8 that is `text` itself. */
export function toUtf8(text: string, encoding?: Encoding): string {
  checkString("convert text to UTF-8", text);
  const source = requireEncoding(encoding);
  return source === "utf8" ? text : bytesToUtf8(textToBytes(text, source));
}
