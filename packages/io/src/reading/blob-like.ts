import type { Bytes } from "@isobase/buffer";
import { bytesOf } from "@isobase/buffer/internal";
import { abortable, type AbortSignalLike } from "@isobase/core";
import { typeName } from "@isobase/core/internal";

/** A Blob or a File: the platform's, another library's, or what `openFile` gives. */
export interface BlobLike {
  readonly size: number;
  readonly type?: string;
  stream?(): unknown;
  arrayBuffer?(): Promise<ArrayBufferLike>;
  slice?(start?: number, end?: number, type?: string): BlobLike;
}

/** How far a long read or write has come, in bytes. */
export interface Progress {
  loaded: number;
  total: number;
}

/** The options of anything that goes through a Blob's bytes. */
export interface ProgressOptions {
  /** Ends the work with the signal's reason, or with an AbortError if it has none. */
  signal?: AbortSignalLike | undefined;
  /** Called after each chunk, the last time with `loaded` equal to `total`. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/** Whether `value` has a size and a way to read that many bytes. */
export function isBlobLike(value: unknown): value is BlobLike {
  const blob = value as Partial<BlobLike> | null | undefined;
  if (typeof blob?.size !== "number") return false;
  const isReadable = typeof blob.stream === "function" || typeof blob.arrayBuffer === "function";
  return isReadable || typeName(blob) === "Blob" || typeName(blob) === "File";
}

/** All of a Blob's bytes at once. */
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

/** jsdom's Blobs have no `arrayBuffer`. */
function readWithFileReader(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}
