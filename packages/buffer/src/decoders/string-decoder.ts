import { bytesOf, isBinary } from "../bytes/binary";
import { type CanonicalEncoding, type Encoding, requireEncoding } from "../codecs/encoding-names";
import { wrongType } from "../validation/errors";
import { isUint8Array } from "../bytes/guards";
import { type ChunkDecoder, createChunkDecoder } from "./chunk-decoder";

const state = Symbol("state");

/**
 * Converts bytes that arrive in chunks to text, as Node's `string_decoder` does. A chunk may end in
 * the middle of a character. Joining all results gives the same text as decoding all the bytes at
 * once.
 *
 * @example
 * ```ts
 * import { StringDecoder } from "@isobase/buffer";
 *
 * const decoder = new StringDecoder("utf8");
 * decoder.write(Uint8Array.of(0x61, 0xc3)); // => "a"
 * decoder.write(Uint8Array.of(0xa9)); // => "é"
 * decoder.end(); // => ""
 * ```
 */
export class StringDecoder {
  private readonly [state]: { encoding: CanonicalEncoding; chunks: ChunkDecoder };

  /**
   * Creates a decoder for one of Buffer's encodings.
   *
   * @param encoding The encoding of the text. The default is `"utf8"`.
   * @throws TypeError if the encoding is unknown.
   */
  constructor(encoding?: Encoding) {
    const name = requireEncoding(encoding || "utf8");
    this[state] = { encoding: name, chunks: createChunkDecoder(name) };
  }

  /** The canonical name of the encoding. For example, it is `"utf8"` if you passed `"UTF-8"`. */
  get encoding(): Encoding {
    return this[state].encoding;
  }

  /**
   * Decodes the next chunk and returns its text. The bytes of an incomplete character at the end
   * are kept for the next call. As in Node, malformed bytes become U+FFFD, and a string argument is
   * returned unchanged.
   *
   * @throws TypeError if `bytes` is not an ArrayBuffer, a view or a string.
   */
  write(bytes: ArrayBufferView | ArrayBufferLike | string): string {
    if (typeof bytes === "string") return bytes;
    if (!isBinary(bytes))
      throw wrongType("decode a chunk", "an ArrayBuffer or a view of one", bytes);
    return this[state].chunks.write(isUint8Array(bytes) ? bytes : bytesOf(bytes));
  }

  /**
   * Returns the remaining text, and resets the decoder so that you can use it for another stream.
   * In UTF-8, an incomplete last character becomes U+FFFD.
   *
   * @param bytes An optional last chunk, which is decoded first.
   * @throws TypeError if `bytes` is not an ArrayBuffer, a view or a string.
   */
  end(bytes?: ArrayBufferView | ArrayBufferLike | string): string {
    return (bytes === undefined ? "" : this.write(bytes)) + this[state].chunks.end();
  }
}
