import type { AbortSignalLike } from "@isobase/core";
import { asyncIteratorKey } from "@isobase/core/internal";
import { iteratorSource } from "./iterator-source";
import { hasCustomIterator, isNodeStream } from "./node-streams/node-stream";
import { pipeSource } from "./node-streams/shared-pipe";
import { Reading, type ReadOptions, type Source } from "./reading";
import { webSource, type WebStream } from "./web-source";

/** A web stream, a Node-style stream, or any other async iterable. */
export type Stream = WebStream | AsyncIterable<unknown>;

/** Checks whether {@link chunksOf} can read `value`. */
export function isStream(value: unknown): value is Stream {
  if (typeof value !== "object" || value === null) return false;
  return "getReader" in value || asyncIteratorKey in value || isNodeStream(value);
}

function sourceOf(action: string, stream: Stream, options: ReadOptions): Source<unknown> {
  try {
    if ("getReader" in stream) return webSource(action, stream);
    const canPipe = isNodeStream(stream) && !hasCustomIterator(stream);
    return canPipe ? pipeSource(action, stream, options) : iteratorSource(stream);
  } catch (error) {
    // The stream may be locked, for example. The first read reports that, like any other failure.
    return { read: () => Promise.reject(error), close: () => Promise.resolve() };
  }
}

/**
 * Returns an iterator over a stream's chunks. The stream is locked or subscribed to during this
 * call, because a stream that is already flowing would not wait for the first read. If the iterator
 * is stopped early, even before its first read, the stream is closed at once.
 *
 * @param action What the caller is doing, for error messages of the form "Cannot <action>: …".
 */
export function chunksOf(
  action: string,
  stream: Stream,
  signal: AbortSignalLike | undefined,
  options: ReadOptions = {},
): Reading<unknown> {
  return new Reading(sourceOf(action, stream, options), signal);
}

/**
 * Returns the error for a stream that was passed to a function that needs to know the size. The
 * stream can still be read. It gets an `error` listener, so that a later failure does not end the
 * process.
 */
export function refuseStream(action: string, stream: Stream): Error {
  if (isNodeStream(stream)) stream.on("error", () => {});
  return new TypeError(
    `Cannot ${action} a stream, which has no size: save it with saveFile and use openFile, or read it into a Blob`,
  );
}
