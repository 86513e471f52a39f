import type { Bytes } from "../bytes/bytes";
import { checkString } from "../validation/checks";
import { type ErrorFactory, malformedAt } from "../validation/errors";
import { checkBase64Start, decodeBase64, wholeGroupsLength } from "../strict/base64";
import { checkHexStart, decodeHex } from "../strict/hex";

/** The encodings that a {@link BytesDecoder} reads. */
export type BytesEncoding = "base64" | "base64url" | "hex";

interface Codec {
  /** Returns the length of the prefix of `text` that can be decoded without seeing more text. */
  wholeLength(text: string): number;
  decode(text: string, createError: ErrorFactory): Bytes;
  /** Throws if `text` is malformed in a way that no further text could repair. */
  checkStart(text: string, createError: ErrorFactory): void;
}

function base64Codec(url: boolean): Codec {
  return {
    wholeLength: wholeGroupsLength,
    decode: (text, createError) => decodeBase64(text, url, createError),
    checkStart: (text, createError) => checkBase64Start(text, url, createError),
  };
}

function codecOf(encoding: BytesEncoding): Codec {
  if (encoding === "base64" || encoding === "base64url")
    return base64Codec(encoding === "base64url");
  if (encoding !== "hex") {
    throw new RangeError(`Cannot decode ${String(encoding)}: expected base64, base64url or hex`);
  }
  return {
    wholeLength: (text) => text.length - (text.length % 2),
    decode: decodeHex,
    checkStart: checkHexStart,
  };
}

const state = Symbol("state");

interface DecoderState {
  readonly action: string;
  readonly codec: Codec;
  /** The characters of the last, incomplete group of digits, without any whitespace. */
  held: string;
  /** The position in the stream of each character in `held`, for error messages. */
  heldPositions: number[];
  /** The number of characters written so far. */
  length: number;
}

/** Converts an index in `held + chunk` to a position in the whole stream. */
function positionOf({ held, heldPositions, length }: DecoderState, index: number): number {
  return index < held.length ? heldPositions[index] : length + index - held.length;
}

function errorFactoryFor(decoder: DecoderState, text: string, offset = 0): ErrorFactory {
  return (index, problem) =>
    malformedAt(decoder.action, text[offset + index], positionOf(decoder, offset + index), problem);
}

/**
 * Decodes base64 or hex that arrives in chunks. A chunk may end anywhere. The decoder is as strict
 * as `fromBase64` and `fromHex`, and the index in an error message counts from the start of the
 * stream.
 *
 * @example
 * ```ts
 * import { BytesDecoder } from "@isobase/buffer";
 *
 * const decoder = new BytesDecoder("hex");
 * decoder.write("686"); // => Uint8Array.of(0x68)
 * decoder.write("9"); // => Uint8Array.of(0x69)
 * decoder.write("!"); // throws: "!" at index 4 is not a hex digit
 * ```
 */
export class BytesDecoder {
  private readonly [state]: DecoderState;

  /**
   * Creates a decoder for text in the given encoding.
   *
   * @throws RangeError if `encoding` is not `"base64"`, `"base64url"` or `"hex"`.
   */
  constructor(encoding: BytesEncoding) {
    const codec = codecOf(encoding);
    this[state] = { action: `decode ${encoding}`, codec, held: "", heldPositions: [], length: 0 };
  }

  /**
   * Decodes the next chunk and returns its bytes. An incomplete or padded group of digits at the
   * end is kept for a later call, so always finish with `end`.
   *
   * @throws SyntaxError if the text is malformed. The decoder then ignores the whole chunk.
   * @throws TypeError if `text` is not a string.
   */
  write(text: string): Bytes {
    const decoder = this[state];
    checkString(decoder.action, text);
    const joined = decoder.held + text;
    const wholeLength = decoder.codec.wholeLength(joined);
    const bytes = decoder.codec.decode(
      joined.slice(0, wholeLength),
      errorFactoryFor(decoder, joined),
    );
    const rest = joined.slice(wholeLength);
    decoder.codec.checkStart(rest, errorFactoryFor(decoder, joined, wholeLength));

    const kept = [...rest.matchAll(/\S/g)];
    decoder.heldPositions = kept.map(({ index }) => positionOf(decoder, wholeLength + index));
    decoder.held = kept.map(([character]) => character).join("");
    decoder.length += text.length;
    return bytes;
  }

  /**
   * Returns the remaining bytes, and resets the decoder so that you can use it for another stream.
   *
   * @throws SyntaxError if the text ended in the middle of a byte or of its padding. The decoder is
   *   then not reset.
   */
  end(): Bytes {
    const decoder = this[state];
    const bytes = decoder.codec.decode(decoder.held, errorFactoryFor(decoder, decoder.held));
    Object.assign(decoder, { held: "", heldPositions: [], length: 0 });
    return bytes;
  }
}
