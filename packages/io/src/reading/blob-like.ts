import type { Bytes } from "@isobase/buffer";
import { bytesOf } from "@isobase/buffer/internal";
import { abortable, type AbortSignalLike } from "@isobase/core";
import { typeName } from "@isobase/core/internal";

/** A Blob or a File from the platform, from another library, or from `openFile`. */
export interface BlobLike {
  readonly size: number;
  readonly type?: string;
  stream?(): unknown;
  arrayBuffer?(): Promise<ArrayBufferLike>;
  slice?(start?: number, end?: number, type?: string): BlobLike;
}

/** The progress of a long read or write. */
export interface Progress {
  /** How many bytes have been processed so far. */
  loaded: number;
  /** How many bytes there are in all. */
  total: number;
}

/** The options of functions that read all the bytes of a Blob. */
export interface ProgressOptions {
  /**
   * Stops the work. The call then fails with the signal's `reason`, or an AbortError if it has
   * none.
   */
  signal?: AbortSignalLike | undefined;
  /** Called after each chunk. In the last call, `loaded` equals `total`. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Checks whether `value` has a size and a way to read that many bytes. */
export function isBlobLike(value: unknown): value is BlobLike {
  const blob = value as Partial<BlobLike> | null | undefined;
  if (typeof blob?.size !== "number") return false;
  const isReadable = typeof blob.stream === "function" || typeof blob.arrayBuffer === "function";
  return isReadable || typeName(blob) === "Blob" || typeName(blob) === "File";
}

/** Reads all of a Blob's bytes into memory. */
export async function readBlob(
  blob: BlobLike,
  signal: AbortSignalLike | undefined,
): Promise<Bytes> {
  const memory = await abortable<ArrayBufferLike>(signal, (resolve, reject) => {
    Promise.resolve(blob.arrayBuffer?.() ?? readWithFileReader(blob as Blob)).then(resolve, reject);
    return () => {};
  });
  return bytesOf(memory) as Bytes;
}

/**
 * The Blobs of jsdom 26 have no `arrayBuffer` method, as tooling/runtimes/test/jest.test.ts shows.
 */
function readWithFileReader(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
