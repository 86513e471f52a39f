import { concatBytes } from "@isobase/buffer";

/**
 * Small chunks are joined up to this length, which is Node 20's default for a stream's buffer.
 * Without that, a stream of short rows would cost a write to the disk for each row.
 */
const BATCH_LENGTH = 16_384;

/**
 * A first-in, first-out queue of a stream's chunks. Each operation takes amortized constant time.
 */
export class ChunkQueue {
  private newest: unknown[] = [];
  /** In reverse order, so that the oldest chunk can be popped. */
  private oldest: unknown[] = [];
  private length = 0;

  /** @param isByteMode Whether all chunks are bytes or strings, which may be joined. */
  constructor(private readonly isByteMode: boolean) {}

  get isEmpty(): boolean {
    return this.newest.length === 0 && this.oldest.length === 0;
  }

  /** Whether the queue has enough for the next `take`, so that the source can pause. */
  get isFull(): boolean {
    return this.length >= BATCH_LENGTH;
  }

  push(chunk: unknown): void {
    this.newest.push(chunk);
    this.length += this.lengthOf(chunk);
  }

  /** Removes and returns the oldest chunk, joined to those after it if they are small. */
  take(): unknown {
    const lengthBefore = this.length;
    const batch = [this.shift()];
    const isText = typeof batch[0] === "string";
    while (!this.isEmpty && lengthBefore - this.length < BATCH_LENGTH) {
      if (isText !== (typeof this.peek() === "string")) break;
      batch.push(this.shift());
    }
    if (batch.length === 1) return batch[0];
    return isText ? batch.join("") : concatBytes(batch as Uint8Array[]);
  }

  /** In object mode each value counts as a whole batch, so values are never joined. */
  private lengthOf(chunk: unknown): number {
    return this.isByteMode ? (chunk as Uint8Array | string).length : BATCH_LENGTH;
  }

  private peek(): unknown {
    if (this.oldest.length === 0) this.oldest = this.newest.splice(0).reverse();
    return this.oldest[this.oldest.length - 1];
  }

  private shift(): unknown {
    this.length -= this.lengthOf(this.peek());
    return this.oldest.pop();
  }
}
