import { abortable, type AbortSignalLike } from "@isobase/core";
import { asyncIteratorKey } from "@isobase/core/internal";

interface Step {
  done?: boolean;
  value?: unknown;
}

/** As much of a web ReadableStream as it takes to read one. */
export interface WebStream {
  getReader(): {
    read(): Promise<Step>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A web stream, or a Node stream or other async iterable. */
export type Stream = WebStream | AsyncIterable<unknown>;

interface ChunkReader {
  read(): Promise<Step>;
  /** Tells the source that the rest is not wanted. */
  cancel(): Promise<unknown>;
  release?(): void;
}

/** Whether {@link chunksOf} can read `value`. */
export function isStream(value: unknown): value is Stream {
  return (
    typeof value === "object" && !!value && ("getReader" in value || asyncIteratorKey in value)
  );
}

function open(source: Stream): ChunkReader {
  // Safari's streams are not async iterable.
  if ("getReader" in source) {
    const reader = source.getReader();
    return {
      read: () => reader.read(),
      cancel: () => reader.cancel(),
      release: () => reader.releaseLock(),
    };
  }
  const iterator = source[asyncIteratorKey]();
  return { read: async () => iterator.next(), cancel: async () => iterator.return?.() };
}

/**
 * A Node stream's iterator ends only once the read under way has, which may be never. A server's
 * request is spared, because destroying it would take the response's socket too.
 */
function destroyStalled(source: { destroy?: unknown; method?: unknown }): void {
  if (typeof source.destroy === "function" && typeof source.method !== "string") {
    (source as { destroy(): void }).destroy();
  }
}

/** The source's chunks. If the reading ends early, the source is closed as `for await` closes one. */
export async function* chunksOf(
  source: Stream,
  signal: AbortSignalLike | undefined,
): AsyncGenerator<unknown, void, undefined> {
  const reader = open(source);
  let isDone = false;
  try {
    while (!isDone) {
      const step = await abortable<Step>(signal, (resolve, reject) => {
        reader.read().then(resolve, reject);
        return () => {};
      });
      if (step.done) isDone = true;
      else yield step.value;
    }
  } finally {
    // A source that has failed fails to close too, and its first error is already on its way.
    const closed = isDone ? undefined : reader.cancel().catch(() => {});
    reader.release?.();
    if (!signal?.aborted) await closed;
    else if (!isDone) destroyStalled(source as object);
  }
}
