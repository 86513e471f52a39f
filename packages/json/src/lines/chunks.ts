import type { AbortOptions } from "@isobase/core";
import { abortReason, asyncIteratorKey, throwIfAborted } from "@isobase/core/internal";
import { readBytes } from "../archive/read-bytes";
import type { PlatformBlob } from "../platform-types";
import { isBlobType, typeOf } from "../walk/value-type";

interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A Blob, a web stream, or a Node stream or other async iterable, of bytes or of strings. */
export type ChunkSource = PlatformBlob | WebStream | AsyncIterable<string | ArrayBufferView>;

interface ChunkReader {
  read(): Promise<{ done?: boolean; value?: unknown }>;
  close(): Promise<unknown>;
}

const SLICE_BYTES = 1_048_576;

/** Not every Blob has `stream`. */
async function* slicesOf(blob: Blob): AsyncGenerator<Uint8Array> {
  for (let at = 0; at < blob.size; at += SLICE_BYTES)
    yield readBytes(blob.slice(at, at + SLICE_BYTES));
}

function open(source: ChunkSource): ChunkReader {
  if (typeof source === "object" && source) {
    if ("getReader" in source) {
      // Safari's streams are not async iterable.
      const reader = source.getReader();
      return {
        read: () => reader.read(),
        close: () => reader.cancel().finally(() => reader.releaseLock()),
      };
    }
    if (asyncIteratorKey in source) {
      const iterator = source[asyncIteratorKey]();
      const close = async (): Promise<unknown> => {
        // A Node stream's `return` would wait for a read that is under way.
        (source as { destroy?(): void }).destroy?.();
        return iterator.return?.();
      };
      return { read: () => iterator.next(), close };
    }
    if (isBlobType(typeOf(source))) return open(slicesOf(source));
  }
  throw new TypeError(`Cannot read JSON Lines: expected a stream or a Blob, got ${typeOf(source)}`);
}

/** The source's chunks. However the reading ends, the source is closed. */
export async function* chunksOf(
  source: ChunkSource,
  { signal }: AbortOptions,
): AsyncGenerator<unknown> {
  const reader = open(source);
  let rejectRead: ((reason: unknown) => void) | undefined;
  const abort = (): void => rejectRead?.(abortReason(signal!));
  signal?.addEventListener("abort", abort);
  try {
    for (;;) {
      throwIfAborted(signal);
      const { done, value } = await new Promise<Awaited<ReturnType<ChunkReader["read"]>>>(
        (resolve, reject) => {
          rejectRead = reject;
          reader.read().then(resolve, reject);
        },
      );
      if (done) return;
      yield value;
    }
  } finally {
    signal?.removeEventListener("abort", abort);
    // A source that has failed fails to close too, and its first error is already on its way.
    const closed = reader.close().catch(() => {});
    if (!signal?.aborted) await closed;
  }
}
