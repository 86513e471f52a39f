import { concatBytes, encodeUtf8 } from "@isobase/buffer";
import { bytesToUtf8 } from "@isobase/buffer/internal";
import { decodeText, requireBytes, type TextEncoding, UTF8 } from "../text/encodings";
import { encodingOfLines, withoutSpareNuls } from "./encoding-of-lines";
import type { TextPiece } from "./line";

/** A larger chunk is handled in pieces, so that it is never copied or decoded whole. */
const PIECE_LENGTH = 65_536;

const SPACE = 0x20;

const unitCount = (text: string): number => text.length;
const utf8Length = (text: string): number => encodeUtf8(text).length;

/**
 * Returns how many bytes at the end may be the start of a character that the next chunk completes.
 */
function unfinishedLength(bytes: Uint8Array, encoding: TextEncoding): number {
  if (encoding !== UTF8) return bytes.length % 2;
  for (let count = 1; count <= Math.min(bytes.length, 3); count++) {
    const byte = bytes[bytes.length - count];
    if (byte < 0x80) return 0;
    // The first byte of a character starts with as many 1 bits as the character has bytes.
    const leadingOnes = Math.clz32(~byte << 24);
    if (leadingOnes > 1) return leadingOnes > count ? count : 0;
  }
  return 0;
}

function tryToDecode(bytes: Uint8Array, encoding: TextEncoding): TextPiece | undefined {
  try {
    const text = decodeText(bytes, encoding);
    const length = bytes.length / encoding.unitSize;
    return { text, length, lengthOf: length === text.length ? unitCount : utf8Length };
  } catch {
    return undefined;
  }
}

function malformedPiece(bytes: Uint8Array, encoding: TextEncoding): TextPiece {
  const length = Math.ceil(bytes.length / encoding.unitSize);
  return {
    text: encoding === UTF8 ? bytesToUtf8(bytes) : "",
    length,
    lengthOf: () => length,
    errorAt(offset) {
      // The padding makes the index in the decoder's message count from the start of the line.
      const padding = new Uint8Array(offset * encoding.unitSize);
      try {
        return decodeText(concatBytes([padding, bytes]), encoding);
      } catch (error) {
        return error;
      }
    },
  };
}

/**
 * Cuts bytes into runs of control characters and runs of anything else. In UTF-8 that splits no
 * character, and it keeps malformed bytes apart from the lines around them.
 */
function* runsOf(bytes: Uint8Array): Generator<Uint8Array> {
  let start = 0;
  for (let at = 1; at <= bytes.length; at++) {
    if (at < bytes.length && bytes[at] < SPACE === bytes[start] < SPACE) continue;
    yield bytes.subarray(start, at);
    start = at;
  }
}

/** Turns chunks of bytes and strings, in any mix, into text. */
export class ChunkDecoder {
  private encoding: TextEncoding | undefined;
  /**
   * The start of a character, or the first bytes of the input while they do not yet show its
   * encoding.
   */
  private held: Uint8Array = new Uint8Array();

  /** Yields the text that `chunk` completes. */
  *decode(chunk: unknown): Generator<TextPiece> {
    yield* typeof chunk === "string" ? this.cutString(chunk) : this.cutBytes(requireBytes(chunk));
  }

  /** Yields the text of the bytes that are still held, when no more bytes follow them. */
  *flush(): Generator<TextPiece> {
    if (this.held.length > 0) yield* this.decodeBytes(new Uint8Array(), true);
  }

  private *cutString(chunk: string): Generator<TextPiece> {
    if (chunk === "") return;
    yield* this.flush();
    // Only the start of the input shows an encoding, so bytes that first come after a string are
    // UTF-8.
    this.encoding ??= UTF8;
    for (let at = 0; at < chunk.length; at += PIECE_LENGTH) {
      const text = chunk.slice(at, at + PIECE_LENGTH);
      yield { text, length: text.length, lengthOf: unitCount };
    }
  }

  private *cutBytes(chunk: Uint8Array): Generator<TextPiece> {
    for (let at = 0; at < chunk.length; at += PIECE_LENGTH) {
      yield* this.decodeBytes(chunk.subarray(at, at + PIECE_LENGTH), false);
    }
  }

  private *decodeBytes(next: Uint8Array, isLast: boolean): Generator<TextPiece> {
    let bytes = this.held.length > 0 ? concatBytes([this.held, next]) : next;
    if (!this.encoding) {
      bytes = withoutSpareNuls(bytes);
      this.encoding = encodingOfLines(bytes, isLast);
    }
    const { encoding } = this;
    const end = encoding ? bytes.length - unfinishedLength(bytes, encoding) : 0;
    // This makes a copy, because the source may reuse the chunk's memory.
    this.held = Uint8Array.from(bytes.subarray(end));
    if (!encoding) return;

    const finished = bytes.subarray(0, end);
    const piece = tryToDecode(finished, encoding);
    if (piece) yield piece;
    else {
      for (const run of runsOf(finished)) {
        yield tryToDecode(run, encoding) ?? malformedPiece(run, encoding);
      }
    }
    if (isLast && this.held.length > 0) {
      yield malformedPiece(this.held, encoding);
      this.held = new Uint8Array();
    }
  }
}
