import { firstIndex } from "./binary-search";

/** The positions from `start` up to, but not including, `end`. `start` maps to `target`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly target: number;
}

/** A longer block is split in two, so an insertion moves at most this many spans. */
const MAX_BLOCK_LENGTH = 512;

function lastOf(block: Span[]): Span {
  return block[block.length - 1];
}

/**
 * A sorted list of spans that do not overlap. The spans are stored in blocks, so that an insertion
 * moves only the spans of one block, not every span that follows.
 */
export class SpanList implements Iterable<Span> {
  /** No block is empty. */
  private readonly blocks: Span[][] = [];

  *[Symbol.iterator](): IterableIterator<Span> {
    for (const block of this.blocks) yield* block;
  }

  /** Returns the span that contains `position`, or else the first span after it. */
  atOrAfter(position: number): Span | undefined {
    const [block, index] = this.locate(position);
    return this.blocks[block]?.[index];
  }

  /** Returns the span that contains `position`, or else the last span before it. */
  atOrBefore(position: number): Span | undefined {
    const [block, index] = this.locate(position);
    const span = this.blocks[block]?.[index];
    if (span?.start <= position) return span;
    if (index > 0) return this.blocks[block][index - 1];
    return block > 0 ? lastOf(this.blocks[block - 1]) : undefined;
  }

  /** Adds a span, and removes the parts of other spans that it overlaps. */
  set(span: Span): void {
    this.delete(span.start, span.end);
    this.insert(span);
  }

  /**
   * Removes `[start, end)`. A span that is only partly inside is cut, and its outer parts are kept.
   */
  delete(start: number, end: number): void {
    const remains: Span[] = [];
    const [firstBlock, startIndex] = this.locate(start);
    let block = firstBlock;
    for (let index = startIndex; this.blocks[block]?.[index].start < end; block++, index = 0) {
      const spans = this.blocks[block];
      let stop = index;
      for (; stop < spans.length && spans[stop].start < end; stop++) {
        const span = spans[stop];
        if (span.start < start) remains.push({ ...span, end: start });
        if (span.end > end)
          remains.push({ start: end, end: span.end, target: span.target + (end - span.start) });
      }
      spans.splice(index, stop - index);
    }
    const survivors = this.blocks.slice(firstBlock, block).filter((spans) => spans.length > 0);
    if (survivors.length < block - firstBlock)
      this.blocks.splice(firstBlock, block - firstBlock, ...survivors);
    for (const span of remains) this.insert(span);
  }

  private insert(span: Span): void {
    const blocks = this.blocks;
    if (blocks.length === 0) return void blocks.push([span]);
    let [block, index] = this.locate(span.start);
    if (block === blocks.length) {
      block--;
      index = blocks[block].length;
    }
    const spans = blocks[block];
    spans.splice(index, 0, span);
    if (spans.length > MAX_BLOCK_LENGTH)
      blocks.splice(block + 1, 0, spans.splice(MAX_BLOCK_LENGTH / 2));
  }

  /**
   * Returns the place of the first span that ends after `position`. If there is none, `block` is
   * the number of blocks.
   */
  private locate(position: number): [block: number, index: number] {
    const blocks = this.blocks;
    const block = firstIndex(blocks.length, (at) => lastOf(blocks[at]).end > position);
    const spans = blocks[block] ?? [];
    return [block, firstIndex(spans.length, (at) => spans[at].end > position)];
  }
}
