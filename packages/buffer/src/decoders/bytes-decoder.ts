import type { Bytes } from "../bytes/bytes";
import { checkString } from "../validation/checks";
import { malformedAt, type Refusal } from "../validation/errors";
import { checkBase64Start, decodeBase64, wholeGroupsLength } from "../strict/base64";
import { checkHexStart, decodeHex } from "../strict/hex";

/** The encodings that a {@link BytesDecoder} reads. */
export type BytesEncoding = "base64" | "base64url" | "hex";

interface Codec {
  /** How much of the start of `text` can be decoded, whatever follows it. */
  wholeLength(text: string): number;
  decode(text: string, refusal: Refusal): Bytes;
  /** Refuses text that nothing could follow to make it right. */
  checkStart(text: string, refusal: Refusal): void;
}

function base64Codec(url: boolean): Codec {
  return {
    wholeLength: wholeGroupsLength,
    decode: (text, refusal) => decodeBase64(text, url, refusal),
    checkStart: (text, refusal) => checkBase64Start(text, url, refusal),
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
  /** The few characters that make no whole group yet, without any spaces between them. */
  held: string;
  /** Where in the stream each of those was. */
  heldPositions: number[];
  /** How many characters the stream has had. */
  length: number;
}

/** Where in the stream an index of `held + chunk` is. */
function positionOf({ held, heldPositions, length }: DecoderState, index: number): number {
  return index < held.length ? heldPositions[index] : length + index - held.length;
}

function refusalFor(decoder: DecoderState, text: string, offset = 0): Refusal {
  return (index, fault) =>
    malformedAt(decoder.action, text[offset + index], positionOf(decoder, offset + index), fault);
}

/**
 * Turns base64 or hex into bytes as it arrives, as strictly as `fromBase64` and `fromHex`. An error's
 * index counts from the start of the stream.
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

  constructor(encoding: BytesEncoding) {
    const codec = codecOf(encoding);
    this[state] = { action: `decode ${encoding}`, codec, held: "", heldPositions: [], length: 0 };
  }

  /** The bytes of all the groups that are whole so far. */
  write(text: string): Bytes {
    const decoder = this[state];
    checkString(decoder.action, text);
    const joined = decoder.held + text;
    const wholeLength = decoder.codec.wholeLength(joined);
    const bytes = decoder.codec.decode(joined.slice(0, wholeLength), refusalFor(decoder, joined));
    const rest = joined.slice(wholeLength);
    decoder.codec.checkStart(rest, refusalFor(decoder, joined, wholeLength));

    const kept = [...rest.matchAll(/\S/g)];
    decoder.heldPositions = kept.map(({ index }) => positionOf(decoder, wholeLength + index));
    decoder.held = kept.map(([character]) => character).join("");
    decoder.length += text.length;
    return bytes;
  }

  /** The last bytes. It throws if the text was cut short; otherwise the decoder can be used again. */
  end(): Bytes {
    const decoder = this[state];
    const bytes = decoder.codec.decode(decoder.held, refusalFor(decoder, decoder.held));
    Object.assign(decoder, { held: "", heldPositions: [], length: 0 });
    return bytes;
  }
}
