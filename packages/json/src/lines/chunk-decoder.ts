import { utf16leToBytes } from "@isobase/buffer/internal";
import { requireBytes, type TextEncoding, UTF16LE, UTF8 } from "../text/encodings";
import { BlockDecoder } from "./block-decoder";
import { type Block, tooLong } from "./line";

const BREAK = /[\n\r\0]/;

function endOfLastLine(text: string): number {
  let end = text.length;
  while (end > 0 && !BREAK.test(text[end - 1])) end--;
  return end;
}

/**
 * Turns strings and bytes, in any mix, into blocks of whole lines. Each run of one kind has a decoder
 * of its own, and a line that spans two runs is joined as text.
 */
export class ChunkDecoder {
  private run: { isText: boolean; decoder: BlockDecoder } | undefined;
  private encodingOfBytes: TextEncoding | undefined;
  /** The start of a line, from earlier runs. */
  private unfinished = "";
  /** Whether the line under way has been reported as bad. */
  private isSkipping = false;

  constructor(private readonly maxLength: number) {}

  /** The blocks that `chunk` completes. */
  *push(chunk: unknown): Generator<Block> {
    const isText = typeof chunk === "string";
    const bytes = isText ? utf16leToBytes(chunk) : requireBytes(chunk);
    if (bytes.length === 0) return;
    if (this.run?.isText !== isText) {
      yield* this.endRun();
      const encoding = isText ? UTF16LE : this.encodingOfBytes;
      this.run = { isText, decoder: new BlockDecoder(this.maxLength, encoding) };
    }
    for (const block of this.run.decoder.push(bytes)) yield* this.join(block);
  }

  /** The blocks that remain. */
  *end(): Generator<Block> {
    yield* this.endRun();
    if (this.unfinished) yield this.unfinished;
  }

  private *endRun(): Generator<Block> {
    if (!this.run) return;
    for (const block of this.run.decoder.end()) yield* this.join(block);
    // Only the start of a source tells an encoding, so bytes that first come after text are UTF-8.
    this.encodingOfBytes ??= this.run.isText ? UTF8 : this.run.decoder.encoding;
  }

  private *join(block: Block): Generator<Block> {
    if (typeof block !== "string") {
      if (!this.isSkipping) yield { ...block, text: this.unfinished + block.text };
      return this.skipLine();
    }

    const start = this.isSkipping ? block.search(BREAK) : 0;
    if (start < 0) return;
    this.isSkipping = false;

    const end = endOfLastLine(block);
    if (end > 0) yield this.unfinished + block.slice(start, end);
    this.unfinished = (end > 0 ? "" : this.unfinished) + block.slice(end);
    if (this.unfinished.length <= this.maxLength) return;
    yield tooLong(this.unfinished, this.maxLength);
    this.skipLine();
  }

  private skipLine(): void {
    this.unfinished = "";
    this.isSkipping = true;
  }
}
