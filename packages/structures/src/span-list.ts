import { firstIndex } from "./binary-search";

/** The half-open span `[start, end)`, whose start maps to `target`. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly target: number;
}

/** An insertion moves at most this many spans. */
const MAX_BLOCK_LENGTH = 512;

function lastOf(block: Span[]): Span {
  return block[block.length - 1];
}

/** Disjoint spans in order, kept in blocks so that inserting one does not move all that follow. */
export class SpanList implements Iterable<Span> {
  /** No block is empty. */
  private readonly blocks: Span[][] = [];

  *[Symbol.iterator](): IterableIterator<Span> {
    for (const block of this.blocks) yield* block;
  }

  /** The span that holds `position`, or else the next one. */
  atOrAfter(position: number): Span | undefined {
    const [block, index] = this.locate(position);
    return this.blocks[block]?.[index];
  }

  /** The span that holds `position`, or else the previous one. */
  atOrBefore(position: number): Span | undefined {
    const [block, index] = this.locate(position);
    const span = this.blocks[block]?.[index];
    if (span?.start <= position) return span;
    if (index > 0) return this.blocks[block][index - 1];
    return block > 0 ? lastOf(this.blocks[block - 1]) : undefined;
  }

  /** Adds a span in place of whatever it overlaps. */
  set(span: Span): void {
    this.delete(span.start, span.end);
    this.insert(span);
  }

  /** Removes `[start, end)`, and keeps what lies outside it of the spans at its edges. */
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

  /** Where the first span that ends after `position` is. */
  private locate(position: number): [block: number, index: number] {
    const blocks = this.blocks;
    const block = firstIndex(blocks.length, (at) => lastOf(blocks[at]).end > position);
    const spans = blocks[block] ?? [];
    return [block, firstIndex(spans.length, (at) => spans[at].end > position)];
  }
}
