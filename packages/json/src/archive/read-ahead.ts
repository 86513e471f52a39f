import type { Bytes } from "@isobase/buffer";
import { type BlobLike, readBlob } from "@isobase/io/internal";
import type { AbortSignalLike } from "@isobase/core";

/** A Blob, or a Blob-like value that has a `slice` method. */
export interface Sliceable extends BlobLike {
  slice(start?: number, end?: number, type?: string): Sliceable;
}

/**
 * The content of one tar entry: a byte range within the archive, or within a slice of the archive.
 */
export class Content {
  constructor(
    private readonly within: Sliceable,
    private readonly start: number,
    readonly size: number,
    private readonly signal: AbortSignalLike | undefined,
    /** A copy of the bytes, if they have already been read together with neighbouring entries. */
    readonly copy?: Bytes,
  ) {}

  /** Returns the content as a Blob, without reading it. */
  slice(type?: string): Sliceable {
    return this.within.slice(this.start, this.start + this.size, type);
  }

  /**
   * Reads the content into its own ArrayBuffer. The result is shorter than `size` if the archive's
   * own `size` is wrong.
   */
  async read(): Promise<Bytes> {
    return this.copy ?? readBlob(this.slice(), this.signal);
  }
}

/**
 * One more read costs about as much time as reading this many more bytes. So two reads with a
 * smaller gap between them count as neighbours.
 */
const MAX_GAP_BYTES = 32_768;

/**
 * Reading ahead starts only after this many neighbouring reads. An archive with few entries is
 * therefore read header by header, and the content of its Blobs is not read at all.
 */
const NEIGHBOURS_BEFORE_READING_AHEAD = 8;

const MAX_WINDOW_BYTES = 8_388_608;

interface Window {
  start: number;
  blob: Sliceable;
  bytes: Bytes;
}

/**
 * Reads an archive from start to end with few reads. A "run" is a series of reads that are close
 * together. Once a run is long enough, each read also fetches as many further bytes as the run has
 * covered so far, and keeps them in the "window".
 *
 * For example, with entries that take 1 KiB each, the first eight headers are read one by one. The
 * ninth read fetches 8 KiB more, the next about 16 KiB more, and so on up to 8 MiB. A large entry
 * makes a gap that ends the run, so the rest of its content is skipped.
 */
export class ReadAhead {
  private window: Window | undefined;
  private run = { start: 0, end: 0, reads: 0 };

  constructor(
    private readonly archive: Sliceable,
    private readonly signal: AbortSignalLike | undefined,
  ) {}

  /**
   * Returns a view of the given range if it is in the window, or `undefined` if it must be read.
   */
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
    // Slicing a Blob takes time for each part that it was built from. The window's Blob has fewer
    // parts than the whole archive, so it is faster to slice.
    const { blob, start: windowStart } = this.window!;
    return new Content(blob, start - windowStart, size, this.signal, copy);
  }
}
