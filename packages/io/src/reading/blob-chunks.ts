import type { AbortSignalLike } from "@isobase/core";
import { throwIfAborted, typeName } from "@isobase/core/internal";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import { type BlobLike, readBlob } from "./blob-like";
import { chunksOf, type Stream } from "./chunks";
import { Pacer } from "./pacer";
import { MAX_PIECE_BYTES, piecesOf } from "./pieces";
import { blobSizeLimit, isPlatformBlob } from "./platform-blob";

/** Each slice is a round trip to another process in browsers, so smaller ones are slower. */
const SLICE_BYTES = 4 * MAX_PIECE_BYTES;

/** Node streams a file in chunks of this size, and each part in memory as one. */
const NODE_FILE_CHUNK_BYTES = 65_536;

type Signal = AbortSignalLike | undefined;

/** The next slice is read while the last is worked on. */
async function* slicesOf(blob: BlobLike): AsyncGenerator<Uint8Array> {
  const read = (at: number): Promise<Uint8Array> =>
    readBlob(blob.slice?.(at, at + SLICE_BYTES) ?? blob, undefined);
  let ahead = read(0);
  for (let at = SLICE_BYTES; blob.slice && at < blob.size; at += SLICE_BYTES) {
    const slice = await ahead;
    ahead = read(at);
    // Its failure is reported if the reading gets that far.
    ahead.catch(() => {});
    yield slice;
  }
  yield await ahead;
}

async function isInMemory(sample: Blob, signal: Signal): Promise<boolean> {
  for await (const chunk of chunksOf("read the Blob", sample.stream(), signal)) {
    if ((chunk as Uint8Array).length > NODE_FILE_CHUNK_BYTES) return true;
  }
  return false;
}

/**
 * The platform streams a Blob in memory as one whole copy, so that is better read in slices. But only
 * a stream goes on past a `size` that is too small, as an older Node gives for a large file.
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
 * A Blob's bytes in chunks of 1 MiB at most, with turns of the event loop between them. `subject` says
 * what is being done with which Blob.
 *
 * @throws RangeError if there are more or fewer than its `size`.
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
    if (!isBinary(part))
      throw new TypeError(`Cannot ${subject}: it gives ${typeName(part)}, not bytes`);
    count += part.byteLength;
    if (count > size)
      throw mismatch("more bytes than that. On Node, open a large file with openFile");

    for (const chunk of piecesOf(bytesOf(part))) {
      if (pacer.isTurnDue(chunk.length)) await pacer.turn();
      throwIfAborted(signal);
      yield chunk;
    }
  }
  if (count !== size) throw mismatch(`${count} bytes`);
}
