import { rangeOf } from "../bytes/bytes";
import { bytesToText } from "../codecs/by-encoding";
import type { CanonicalEncoding } from "../codecs/encoding-names";
import { UNITS } from "./units";

export interface ChunkDecoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

interface DecoderState {
  readonly encoding: CanonicalEncoding;
  /**
   * The first bytes of a character, or of a base64 group, whose remaining bytes have not arrived.
   */
  readonly held: number[];
  /** The number of bytes that `held` will have when the character or group is complete. */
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
  const text = finished + bytesToText(rangeOf(bytes, start, end), encoding);
  for (let at = end; at < bytes.length; at++) held.push(bytes[at]);
  if (held.length > 0) decoder.wanted = units.size(held);
  return text;
}

export function createChunkDecoder(encoding: CanonicalEncoding): ChunkDecoder {
  const decoder: DecoderState = { encoding, held: [], wanted: 0 };
  return { write: (bytes) => decode(decoder, bytes), end: () => flush(decoder) };
}
