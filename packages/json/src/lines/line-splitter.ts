import { decodeText, detectEncoding, type TextEncoding } from "../text/encodings";

const LINE_FEED = 0x0a;
const DETECTION_BYTES = 4;

/** A larger chunk is taken in pieces, so that it is never copied whole. */
const PIECE_BYTES = 65_536;

/** Cuts bytes into lines before decoding them, so that no character is ever split. */
export class LineSplitter {
  private readonly checkLength: (codeUnits: number) => void;
  private encoding: TextEncoding | undefined;
  /** The unfinished line. It grows by doubling, and is searched only once. */
  private pending = new Uint8Array();
  private length = 0;
  private searched = 0;

  constructor(checkLength: (codeUnits: number) => void, encoding?: TextEncoding) {
    this.checkLength = checkLength;
    this.encoding = encoding;
  }

  /** The lines that `chunk` completes. */
  *push(chunk: Uint8Array): Generator<string> {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      this.append(chunk.length > PIECE_BYTES ? chunk.subarray(at, at + PIECE_BYTES) : chunk);
      if (this.encoding !== undefined || this.length >= DETECTION_BYTES) yield* this.takeLines();
    }
  }

  /** The lines that remain. */
  *end(): Generator<string> {
    yield* this.takeLines();
    yield decodeText(this.pending.subarray(0, this.length), this.encoding!);
  }

  private append(piece: Uint8Array): void {
    const length = this.length + piece.length;
    if (length > this.pending.length) {
      const grown = new Uint8Array(length * 2);
      grown.set(this.pending.subarray(0, this.length));
      this.pending = grown;
    }
    this.pending.set(piece, this.length);
    this.length = length;
  }

  private *takeLines(): Generator<string> {
    const encoding = (this.encoding ??= detectEncoding(this.pending.subarray(0, this.length)));
    const unit = encoding.unitSize;
    let start = 0;
    for (let end; (end = this.findLineFeed(encoding, unit)) >= 0; start = end + unit) {
      this.checkLength((end - start) / unit);
      yield decodeText(this.pending.subarray(start, end), encoding);
    }
    if (start > 0) this.pending.copyWithin(0, start, this.length);
    this.length -= start;
    this.searched -= start;
    this.checkLength(Math.floor(this.length / unit));
  }

  private findLineFeed(encoding: TextEncoding, unit: number): number {
    const bytes = this.pending;
    const low = encoding.lowByteOffset;
    const last = this.length - unit;
    let at = this.searched;
    while (at <= last && (bytes[at + low] !== LINE_FEED || (unit > 1 && bytes[at + 1 - low] !== 0)))
      at += unit;
    this.searched = at <= last ? at + unit : at;
    return at <= last ? at : -1;
  }
}
