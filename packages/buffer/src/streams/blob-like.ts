import type { AbortSignalLike } from "@isobase/core";
import { typeName } from "@isobase/core/internal";
import { bytesOf, isBinary } from "../binary";
import type { Bytes } from "../bytes";
import { chunksOf, type Stream } from "./chunks";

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

const SLICE_BYTES = 1_048_576;

/** Whether `value` has a size and a way to read that many bytes. */
export function isBlobLike(value: unknown): value is BlobLike {
  const blob = value as Partial<BlobLike> | null | undefined;
  if (typeof blob?.size !== "number") return false;
  const isReadable = typeof blob.stream === "function" || typeof blob.arrayBuffer === "function";
  return isReadable || typeName(blob) === "Blob" || typeName(blob) === "File";
}

/** All of a Blob's bytes at once. */
export async function readBlob(blob: BlobLike): Promise<Bytes> {
  const memory = await (blob.arrayBuffer?.() ?? readWithFileReader(blob as Blob));
  return new Uint8Array(memory as ArrayBuffer);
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

async function* slicesOf(blob: BlobLike): AsyncGenerator<Uint8Array> {
  if (!blob.slice) {
    yield await readBlob(blob);
    return;
  }
  for (let at = 0; at < blob.size; at += SLICE_BYTES) {
    yield await readBlob(blob.slice(at, at + SLICE_BYTES));
  }
}

/**
 * A Blob's bytes, a chunk at a time. `subject` says what is being done with which Blob.
 *
 * @throws RangeError if there are more or fewer than its `size`. Its stream is read where it has one,
 * since only that goes on past a size that is too small, as `fs.openAsBlob` gives for a large file.
 */
export async function* chunksOfBlob(
  subject: string,
  blob: BlobLike,
  signal: AbortSignalLike | undefined,
): AsyncGenerator<Uint8Array, void, undefined> {
  const { size } = blob;
  const mismatch = (given: string): Error =>
    new RangeError(`Cannot ${subject}: its size is ${size}, but it gives ${given}`);

  let count = 0;
  for await (const chunk of chunksOf(
    blob.stream ? (blob.stream() as Stream) : slicesOf(blob),
    signal,
  )) {
    if (!isBinary(chunk))
      throw new TypeError(`Cannot ${subject}: it gives ${typeName(chunk)}, not bytes`);
    count += chunk.byteLength;
    if (count > size)
      throw mismatch("more bytes than that. On Node, open a large file with openFile");
    yield bytesOf(chunk);
  }
  if (count !== size) throw mismatch(`${count} bytes`);
}
