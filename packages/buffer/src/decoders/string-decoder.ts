import { bytesOf, isBinary } from "../bytes/binary";
import { type CanonicalEncoding, type Encoding, requireEncoding } from "../codecs/encoding-names";
import { wrongType } from "../validation/errors";
import { isUint8Array } from "../bytes/guards";
import { type ChunkDecoder, createChunkDecoder } from "./chunk-decoder";

const state = Symbol("state");

/**
 * Turns bytes into text as they arrive, as Node's `string_decoder` does. However the bytes are cut,
 * the pieces join to what `bufferToString` gives for all of them.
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

  constructor(encoding?: Encoding) {
    const name = requireEncoding(encoding || "utf8");
    this[state] = { encoding: name, chunks: createChunkDecoder(name) };
  }

  /** The encoding's main name, such as `"utf8"`. */
  get encoding(): Encoding {
    return this[state].encoding;
  }

  /** The text of all that is whole so far. As on Node, a string is passed through. */
  write(bytes: ArrayBufferView | ArrayBufferLike | string): string {
    if (typeof bytes === "string") return bytes;
    if (!isBinary(bytes))
      throw wrongType("decode a chunk", "an ArrayBuffer or a view of one", bytes);
    return this[state].chunks.write(isUint8Array(bytes) ? bytes : bytesOf(bytes));
  }

  /** The rest of the text, after `bytes` if there are any. The decoder can then be used again. */
  end(bytes?: ArrayBufferView | ArrayBufferLike | string): string {
    return (bytes === undefined ? "" : this.write(bytes)) + this[state].chunks.end();
  }
}
