import type { Bytes } from "@isobase/buffer";
import { type BlobLike, readBlob } from "@isobase/io/internal";
import type { AbortSignalLike } from "@isobase/core";

/** A Blob, or anything else that can be cut like one. */
export interface Sliceable extends BlobLike {
  slice(start?: number, end?: number, type?: string): Sliceable;
}

/** A range of an archive, or of a part of one. */
export class Content {
  constructor(
    private readonly within: Sliceable,
    private readonly start: number,
    readonly size: number,
    private readonly signal: AbortSignalLike | undefined,
    /** Its bytes, if they were read along with its neighbours'. */
    readonly copy?: Bytes,
  ) {}

  /** As a Blob, unread. */
  slice(type?: string): Sliceable {
    return this.within.slice(this.start, this.start + this.size, type);
  }

  /** In memory of their own. There are fewer than `size` if the archive's own size is wrong. */
  async read(): Promise<Bytes> {
    return this.copy ?? readBlob(this.slice(), this.signal);
  }
}

/** A read takes about as long as passing over this much, so a shorter gap is not worth skipping. */
const MAX_GAP_BYTES = 32_768;

/** An archive of a few entries is read header by header, and so not a byte of its Blobs is. */
const NEIGHBOURS_BEFORE_READING_AHEAD = 8;

const MAX_WINDOW_BYTES = 8_388_608;

interface Window {
  start: number;
  blob: Sliceable;
  bytes: Bytes;
}

/**
 * Reads an archive from front to back. Where reads lie close together, it reads ahead by as much as
 * that run has covered so far. So small entries take few reads, and a large one is passed over.
 */
export class ReadAhead {
  private window: Window | undefined;
  private run = { start: 0, end: 0, reads: 0 };

  constructor(
    private readonly archive: Sliceable,
    private readonly signal: AbortSignalLike | undefined,
  ) {}

  /** A view of these bytes, if they have been read. */
  peek(start: number, size: number): Bytes | undefined {
    const { window } = this;
    if (!window || start + size > window.start + window.bytes.length) return undefined;
    this.run.end = start + size;
    return window.bytes.subarray(start - window.start, start - window.start + size);
  }

  async read(start: number, size: number): Promise<Bytes> {
    if (start - this.run.end > MAX_GAP_BYTES) this.run = { start, end: start, reads: 0 };
    const isLongRun = ++this.run.reads > NEIGHBOURS_BEFORE_READING_AHEAD;
    const ahead = isLongRun ? Math.min(start - this.run.start, MAX_WINDOW_BYTES) : 0;
    const blob = this.archive.slice(start, Math.min(start + size + ahead, this.archive.size));
    this.window = { start, blob, bytes: await readBlob(blob, this.signal) };
    this.run.end = start + size;
    return this.window.bytes.subarray(0, size);
  }

  content(start: number, size: number): Content {
    const copy = this.peek(start, size)?.slice();
    if (!copy) return new Content(this.archive, start, size, this.signal);
    // Slicing a Blob takes time for each of its parts, of which the window has fewer.
    const { blob, start: windowStart } = this.window!;
    return new Content(blob, start - windowStart, size, this.signal, copy);
  }
}
