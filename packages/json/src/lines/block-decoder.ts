import { bytesToUtf8 } from "@isobase/buffer/internal";
import { decodeText, type TextEncoding, UTF8 } from "../text/encodings";
import { encodingOfLines, leadingNuls } from "./encoding-of-lines";
import { type Block, EXCERPT_LENGTH, tooLong } from "./line";

const NUL = 0x00;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** A larger chunk is taken in pieces, so that it is never copied or decoded whole. */
const PIECE_BYTES = 65_536;

/** Enough to be a run of NULs in any encoding. */
const KEPT_NULS = 4;

/**
 * Turns chunks of bytes into blocks of whole lines. Cutting comes before decoding, so no character is
 * ever split, and malformed bytes spoil only their own line.
 */
export class BlockDecoder {
  /** Starts with the unfinished line. It grows by doubling, and is searched only once. */
  private pending = new Uint8Array();
  private length = 0;
  private searched = 0;
  /** Whether the unfinished line has been reported as too long, and is being passed over. */
  private isSkipping = false;

  constructor(
    private readonly maxLength: number,
    public encoding?: TextEncoding,
  ) {}

  /** The blocks that `chunk` completes. */
  *push(chunk: Uint8Array): Generator<Block> {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      this.append(chunk.subarray(at, at + PIECE_BYTES));
      yield* this.take(false);
    }
  }

  /** The blocks that remain. */
  end(): Block[] {
    return this.take(true);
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

  private take(isLast: boolean): Block[] {
    this.encoding ??= this.detectEncoding(isLast);
    if (!this.encoding) return [];
    if (this.isSkipping) this.skipLine();
    if (this.isSkipping) return [];

    const end = isLast ? this.length : this.endOfLastLine();
    const blocks = end > 0 ? this.decode(end) : [];
    this.drop(end);
    this.searched = this.wholeUnitsEnd();

    if (this.searched > this.maxLength * this.encoding.unitSize) {
      blocks.push(tooLong(this.excerpt(0, this.length), this.maxLength));
      this.isSkipping = true;
    }
    return blocks;
  }

  private detectEncoding(isLast: boolean): TextEncoding | undefined {
    // A log may start with gigabytes of NULs. Dropping them in fours keeps any encoding's alignment.
    const spareNuls = leadingNuls(this.pending.subarray(0, this.length)) - KEPT_NULS;
    if (spareNuls > 0) this.drop(spareNuls - (spareNuls % 4));
    return encodingOfLines(this.pending.subarray(0, this.length), isLast);
  }

  private skipLine(): void {
    const breakAt = this.nextBreak(0, this.length);
    this.isSkipping = breakAt === this.length;
    this.drop(Math.min(breakAt, this.wholeUnitsEnd()));
    this.searched = 0;
  }

  /** All at once, unless some line may be at fault. */
  private decode(end: number): Block[] {
    const all = this.decodeRange(0, end, end);
    if (typeof all === "string") return [all];

    const blocks: Block[] = [];
    for (let start = 0; start < end;) {
      const breakAt = this.nextBreak(start, end);
      const next = this.endOfBreaks(breakAt, end);
      const line = this.decodeRange(start, breakAt, next);
      blocks.push(line);
      start = typeof line === "string" ? next : breakAt;
    }
    return blocks;
  }

  /** The bytes from `start` to `end`, of which those from `breakAt` on do not count towards the limit. */
  private decodeRange(start: number, breakAt: number, end: number): Block {
    if (breakAt - start > this.maxLength * this.encoding!.unitSize) {
      return tooLong(this.excerpt(start, breakAt), this.maxLength);
    }
    try {
      return decodeText(this.pending.subarray(start, end), this.encoding!);
    } catch (error) {
      return { error, text: this.decodeLeniently(start, breakAt) };
    }
  }

  private excerpt(start: number, end: number): string {
    return this.decodeLeniently(start, Math.min(end, start + EXCERPT_LENGTH));
  }

  private decodeLeniently(start: number, end: number): string {
    const bytes = this.pending.subarray(start, end);
    return this.encoding === UTF8 ? bytesToUtf8(bytes) : this.encoding!.decode(bytes);
  }

  private drop(count: number): void {
    if (count > 0) this.pending.copyWithin(0, count, this.length);
    this.length -= count;
  }

  private wholeUnitsEnd(): number {
    return this.length - (this.length % this.encoding!.unitSize);
  }

  /** Where the last whole line ends, or 0 if there is none. */
  private endOfLastLine(): number {
    const { unitSize } = this.encoding!;
    for (let at = this.wholeUnitsEnd() - unitSize; at >= this.searched; at -= unitSize) {
      if (this.isBreakAt(at)) return at + unitSize;
    }
    return 0;
  }

  /** Where the first line break from `start` on is, or `end` if there is none. */
  private nextBreak(start: number, end: number): number {
    let at = start;
    while (at < end && !this.isBreakAt(at)) at += this.encoding!.unitSize;
    return Math.min(at, end);
  }

  /** Where the line breaks from `start` on end. */
  private endOfBreaks(start: number, end: number): number {
    let at = start;
    while (at < end && this.isBreakAt(at)) at += this.encoding!.unitSize;
    return Math.min(at, end);
  }

  /** A NUL counts as one, so that a record is never lost for what lies beyond a run of them. */
  private isBreakAt(at: number): boolean {
    const { unitSize, lowByteOffset } = this.encoding!;
    const low = this.pending[at + lowByteOffset];
    if (low !== LINE_FEED && low !== CARRIAGE_RETURN && low !== NUL) return false;
    return unitSize === 1 || (at + 1 < this.length && this.pending[at + 1 - lowByteOffset] === 0);
  }
}
