import type { AbortSignalLike } from "@isobase/core";
import { throwIfAborted, typeName } from "@isobase/core/internal";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import { type BlobLike, readBlob } from "./blob-like";
import { chunksOf, type Stream } from "./chunks";
import { Pacer } from "./pacer";
import { MAX_PIECE_BYTES, piecesOf } from "./pieces";
import { blobSizeLimit, isPlatformBlob } from "./platform-blob";

/**
 * In browsers, reading a slice is a round trip to another process, so smaller slices are slower.
 */
const SLICE_BYTES = 4 * MAX_PIECE_BYTES;

/**
 * Node streams a Blob of a file in chunks of this size. A part that is in memory comes as one
 * chunk.
 */
const NODE_FILE_CHUNK_BYTES = 65_536;

type Signal = AbortSignalLike | undefined;

/** Reads a Blob in slices. The next slice is read while the caller works on the current slice. */
async function* slicesOf(blob: BlobLike): AsyncGenerator<Uint8Array> {
  const read = (at: number): Promise<Uint8Array> =>
    readBlob(blob.slice?.(at, at + SLICE_BYTES) ?? blob, undefined);
  let ahead = read(0);
  for (let at = SLICE_BYTES; blob.slice && at < blob.size; at += SLICE_BYTES) {
    const slice = await ahead;
    ahead = read(at);
    // If this read fails, the error is thrown when the slice is awaited. The caller may stop before
    // that.
    ahead.catch(() => {});
    yield slice;
  }
  yield await ahead;
}

/** Guesses from the size of its chunks whether a slice of a Blob is in memory, on Node. */
async function isInMemory(sample: Blob, signal: Signal): Promise<boolean> {
  for await (const chunk of chunksOf("read the Blob", sample.stream(), signal)) {
    if ((chunk as Uint8Array).length > NODE_FILE_CHUNK_BYTES) return true;
  }
  return false;
}

/**
 * Chooses between reading a Blob in slices and reading its stream.
 *
 * The stream of a Blob that is in memory copies the whole Blob at once, so slices are better there.
 * But before Node 26.14, `fs.openAsBlob` reports too small a `size` for a file of 4 GiB or more.
 * Slices would then stop early without an error, while the stream goes on and reveals the wrong
 * size.
 */
async function isBetterSliced(blob: BlobLike, signal: Signal): Promise<boolean> {
  if (!blob.stream) return true;
  if (blob.size <= SLICE_BYTES || !isPlatformBlob(blob)) return false;
  if (blob.stream !== Blob.prototype.stream || blob.size >= blobSizeLimit()) return false;
  const areSizesRight = blobSizeLimit() === Infinity;
  return (
    areSizesRight ||
    ((await isInMemory(blob.slice(0, MAX_PIECE_BYTES), signal)) &&
      isInMemory(blob.slice(-MAX_PIECE_BYTES), signal))
  );
}

/**
 * Yields a Blob's bytes in chunks of at most 1 MiB, and lets the event loop run between them.
 *
 * @param subject What is being done with which Blob, for error messages, such as "hash the Blob".
 * @throws RangeError if the Blob has more or fewer bytes than its `size` says.
 */
export async function* chunksOfBlob(
  subject: string,
  blob: BlobLike,
  signal: Signal,
): AsyncGenerator<Uint8Array, void, undefined> {
  const { size } = blob;
  const mismatch = (given: string): Error =>
    new RangeError(`Cannot ${subject}: its size is ${size}, but it gives ${given}`);

  const isSliced = await isBetterSliced(blob, signal);
  throwIfAborted(signal);
  const parts = chunksOf(subject, isSliced ? slicesOf(blob) : (blob.stream!() as Stream), signal);
  const pacer = new Pacer(signal);
  let count = 0;
  for await (const part of parts) {
    if (!isBinary(part)) {
      throw new TypeError(`Cannot ${subject}: it gives ${typeName(part)}, not bytes`);
    }
    count += part.byteLength;
    if (count > size) {
      throw mismatch("more bytes than that. On Node, open a large file with openFile");
    }

    for (const chunk of piecesOf(bytesOf(part))) {
      if (pacer.isTurnDue(chunk.length)) await pacer.turn();
      throwIfAborted(signal);
      yield chunk;
    }
  }
  if (count !== size) throw mismatch(`${count} bytes`);
}
