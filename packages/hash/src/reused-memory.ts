import { type BlobLike, isPlatformBlob, type WebStream } from "@isobase/io/internal";

const CHUNK_BYTES = 1_048_576;

/**
 * Only a Blob larger than this is read into one reused buffer. A smaller Blob is copied whole for
 * `crypto.subtle`, so reusing a buffer would save no memory.
 */
const MIN_BLOB_BYTES = 32 * CHUNK_BYTES;

/**
 * Whether a Blob's stream can read into a buffer that we supply (a "bring your own buffer" reader).
 * It cannot in older versions of Safari, which reused-memory.test.ts simulates, or in a Firefox
 * content script (tooling/runtimes/test/extension.test.ts).
 */
function supportsByobReader(): boolean {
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
      // Each read detaches the ArrayBuffer, and returns the same memory in a new ArrayBuffer.
      if (step.value) memory = step.value.buffer;
      return step;
    },
    cancel: () => reader.cancel(),
    releaseLock: () => reader.releaseLock(),
  };
}

/**
 * Wraps a large Blob so that every chunk of its stream is read into the same memory. The caller
 * must finish with each chunk before it reads the next. In browsers, allocating new memory for
 * every chunk takes about as long as hashing the chunk.
 */
export function withReusedMemory(blob: BlobLike): BlobLike {
  if (blob.size < MIN_BLOB_BYTES || !isPlatformBlob(blob)) return blob;
  if (blob.stream !== Blob.prototype.stream || !supportsByobReader()) return blob;
  return { size: blob.size, stream: () => ({ getReader: () => readerOf(blob) }) };
}
