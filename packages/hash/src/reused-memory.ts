import { type BlobLike, isPlatformBlob, type WebStream } from "@isobase/io/internal";

const CHUNK_BYTES = 1_048_576;

/** A smaller Blob is gathered for `crypto.subtle`, which takes fresh memory anyway. */
const MIN_BLOB_BYTES = 32 * CHUNK_BYTES;

/** Older Safari cannot read a Blob into memory that it is given, nor a page into a content script's. */
function canReadIntoMemory(): boolean {
  try {
    return new Blob([]).stream().getReader({ mode: "byob" }).closed instanceof Promise;
  } catch {
    return false;
  }
}

function readerOf(blob: Blob): ReturnType<WebStream["getReader"]> {
  const reader = blob.stream().getReader({ mode: "byob" });
  let memory = new ArrayBuffer(CHUNK_BYTES);
  return {
    async read() {
      const step = await reader.read(new Uint8Array(memory));
      // Each read takes the memory away, and gives it back in a new buffer.
      if (step.value) memory = step.value.buffer;
      return step;
    },
    cancel: () => reader.cancel(),
    releaseLock: () => reader.releaseLock(),
  };
}

/**
 * The same Blob, for a reader that is done with each chunk before it asks for the next, which
 * overwrites it. In browsers, fresh memory for every chunk takes about as long as hashing it.
 */
export function withReusedMemory(blob: BlobLike): BlobLike {
  if (blob.size < MIN_BLOB_BYTES || !isPlatformBlob(blob)) return blob;
  if (blob.stream !== Blob.prototype.stream || !canReadIntoMemory()) return blob;
  return { size: blob.size, stream: () => ({ getReader: () => readerOf(blob) }) };
}
