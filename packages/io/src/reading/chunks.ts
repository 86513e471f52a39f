import type { AbortSignalLike } from "@isobase/core";
import { asyncIteratorKey } from "@isobase/core/internal";
import { Reading, type Source, type Step } from "./reading";

/** As much of a web ReadableStream as it takes to read one. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done?: boolean; value?: unknown }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** A web stream, or a Node stream or other async iterable. */
export type Stream = WebStream | AsyncIterable<unknown>;

interface NodeStream extends AsyncIterable<unknown> {
  destroy(): unknown;
}

interface ServerRequest extends NodeStream {
  iterator(options: { destroyOnReturn: boolean }): AsyncIterator<unknown>;
  resume(): unknown;
}

/** Whether {@link chunksOf} can read `value`. */
export function isStream(value: unknown): value is Stream {
  return (
    typeof value === "object" && !!value && ("getReader" in value || asyncIteratorKey in value)
  );
}

function isNodeStream(stream: object): stream is NodeStream {
  return "pipe" in stream && "destroy" in stream;
}

function isServerRequest(stream: NodeStream): stream is ServerRequest {
  return "method" in stream && typeof stream.method === "string" && "iterator" in stream;
}

/** Safari's streams are not async iterable. */
function webSource(stream: WebStream): Source<unknown> {
  let reader: ReturnType<WebStream["getReader"]> | undefined;
  return {
    read: async () => (reader ??= stream.getReader()).read() as Promise<Step<unknown>>,
    async close(reason, isExhausted) {
      reader ??= stream.getReader();
      const cancelled = isExhausted ? undefined : reader.cancel(reason);
      reader.releaseLock();
      await cancelled;
    },
  };
}

function iteratorSource(open: () => AsyncIterator<unknown>): Source<unknown> {
  let iterator: AsyncIterator<unknown> | undefined;
  return {
    read: async () => (iterator ??= open()).next(),
    close: async (_, isExhausted) => isExhausted || (iterator ??= open()).return?.(),
  };
}

/** A Node stream's iterator is an async generator, and so closes nothing while idle or unstarted. */
function nodeSource(stream: NodeStream): Source<unknown> {
  const source = iteratorSource(() => stream[asyncIteratorKey]());
  return {
    ...source,
    async close(reason, isExhausted) {
      const closed = source.close(reason, isExhausted);
      if (!isExhausted) stream.destroy();
      await closed;
    },
  };
}

/**
 * Destroying a request would take the response's socket too, and leaving it paused would hold up the
 * next request on its connection. So the rest of its body is read and dropped.
 */
function requestSource(request: ServerRequest): Source<unknown> {
  const source = iteratorSource(() => request.iterator({ destroyOnReturn: false }));
  return {
    ...source,
    async close(reason, isExhausted) {
      await source.close(reason, isExhausted);
      request.resume();
    },
  };
}

function sourceOf(stream: Stream): Source<unknown> {
  if ("getReader" in stream) return webSource(stream);
  if (!isNodeStream(stream)) return iteratorSource(() => stream[asyncIteratorKey]());
  return isServerRequest(stream) ? requestSource(stream) : nodeSource(stream);
}

/** A stream's chunks. If the reading ends early, even before it began, the stream is closed at once. */
export function chunksOf(stream: Stream, signal: AbortSignalLike | undefined): Reading<unknown> {
  return new Reading(sourceOf(stream), signal);
}
