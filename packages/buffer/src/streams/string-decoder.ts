import { bytesOf, isBinary } from "../binary";
import { bytesToText } from "../codecs/by-encoding";
import { type CanonicalEncoding, type Encoding, requireEncoding } from "../encoding-names";
import { wrongType } from "../errors";
import { isUint8Array } from "../guards";
import { UNITS } from "./units";

const state = Symbol("state");

interface DecoderState {
  readonly encoding: CanonicalEncoding;
  /** The start of a character, or of a base64 group, whose end has not come yet. */
  readonly held: number[];
  /** How many bytes that will have once it is whole. */
  wanted: number;
}

function flush({ encoding, held }: DecoderState): string {
  return held.length > 0 ? bytesToText(new Uint8Array(held.splice(0)), encoding) : "";
}

function decode(decoder: DecoderState, bytes: Uint8Array): string {
  const { encoding, held } = decoder;
  const units = UNITS[encoding];

  let start = 0;
  if (held.length > 0) {
    while (
      start < bytes.length &&
      held.length < decoder.wanted &&
      units.canContinue(bytes[start])
    ) {
      held.push(bytes[start++]);
    }
    if (start === bytes.length && held.length < decoder.wanted) return "";
  }
  const finished = flush(decoder);

  const end = bytes.length - units.unfinished(bytes, start);
  const whole = end - start === bytes.length ? bytes : bytes.subarray(start, end);
  const text = finished + bytesToText(whole, encoding);
  for (let at = end; at < bytes.length; at++) held.push(bytes[at]);
  if (held.length > 0) decoder.wanted = units.size(held);
  return text;
}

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
  private readonly [state]: DecoderState;

  constructor(encoding?: Encoding) {
    this[state] = { encoding: requireEncoding(encoding || "utf8"), held: [], wanted: 0 };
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
    return decode(this[state], isUint8Array(bytes) ? bytes : bytesOf(bytes));
  }

  /** The rest of the text, after `bytes` if there are any. The decoder can then be used again. */
  end(bytes?: ArrayBufferView | ArrayBufferLike | string): string {
    return (bytes === undefined ? "" : this.write(bytes)) + flush(this[state]);
  }
}
