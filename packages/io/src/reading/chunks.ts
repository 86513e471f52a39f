import type { AbortSignalLike } from "@isobase/core";
import { asyncIteratorKey } from "@isobase/core/internal";
import { isNodeLike, iteratorSource } from "./iterator-source";
import { isNodeReadable, nodeSource } from "./node-source";
import { Reading, type Source } from "./reading";
import { webSource, type WebStream } from "./web-source";

/** A web stream, or a Node stream or other async iterable. */
export type Stream = WebStream | AsyncIterable<unknown>;

/** Whether {@link chunksOf} can read `value`. */
export function isStream(value: unknown): value is Stream {
  return (
    typeof value === "object" && !!value && ("getReader" in value || asyncIteratorKey in value)
  );
}

function sourceOf(action: string, stream: Stream): Source<unknown> {
  try {
    if ("getReader" in stream) return webSource(action, stream);
    return isNodeReadable(stream) ? nodeSource(action, stream) : iteratorSource(stream);
  } catch (error) {
    // A locked stream, for one. It is reported as any other failure is, by the first read.
    return { read: () => Promise.reject(error), close: () => Promise.resolve() };
  }
}

/**
 * A stream's chunks. It is taken hold of now, since one that is running would not wait for the first
 * read. If the reading ends early, even before it began, the stream is closed at once.
 */
export function chunksOf(
  action: string,
  stream: Stream,
  signal: AbortSignalLike | undefined,
): Reading<unknown> {
  return new Reading(sourceOf(action, stream), signal);
}

/**
 * The error for a stream that is given to work that needs a size. The stream can still be read, and
 * if it fails unread, that does not end the process.
 */
export function refuseStream(action: string, stream: Stream): Error {
  if (isNodeLike(stream)) stream.on("error", () => {});
  return new TypeError(
    `Cannot ${action} a stream, which has no size: save it with saveFile and use openFile, or read it into a Blob`,
  );
}
