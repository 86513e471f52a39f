// `pipe` and the `error` and `close` events do not tell everything. A stream that ended or failed
// before the call emits nothing more, and each library records that in its own properties. This
// file has all that isobase knows about those properties. The two stream-state test files in this
// folder show each case.

import type { NodeStream } from "./node-stream";

interface StreamState {
  readonly readable?: boolean;
  // Node, and readable-stream 4.
  readonly errored?: unknown;
  readonly readableDidRead?: boolean;
  // minipass.
  readonly emittedEnd?: boolean;
  readonly flowing?: boolean;
  readonly paused?: boolean;
  readonly objectMode?: boolean;
  promise?(): Promise<unknown>;
  prependListener?(name: string, listener: () => void): unknown;
  readonly _writableState?: { readonly errorEmitted?: boolean } | null;
  readonly _readableState?: {
    readonly objectMode?: boolean;
    /** Whether `null` has been pushed. In streamx, whether `end` has been emitted. */
    readonly ended?: boolean;
    readonly endEmitted?: boolean;
    readonly closeEmitted?: boolean;
    readonly emitClose?: boolean;
  } | null;
}

type Stream = NodeStream & StreamState;

/**
 * Checks whether the chunks are only bytes or text, so that it makes no difference where they are
 * cut.
 */
export function isByteMode(stream: Stream): boolean {
  return (stream._readableState ?? stream).objectMode === false;
}

/** Returns the error that the stream has already failed with, if its library keeps that. */
export function earlierError(stream: Stream): unknown {
  return stream.errored;
}

/** Checks whether the stream has already emitted `end`. */
export function hasEnded({ emittedEnd, _readableState: state }: Stream): boolean {
  return emittedEnd ?? state?.endEmitted ?? state?.ended ?? false;
}

/**
 * Checks whether a stream that has ended is known to have had no content. An empty minipass stream
 * emits `end` even if nothing reads it, and is then neither flowing nor paused.
 */
export function wasEmpty({ readableDidRead, flowing, paused }: Stream): boolean {
  return readableDidRead === false || (flowing === false && paused === false);
}

/** Checks whether the stream was destroyed or has failed, so that it may never emit `end`. */
export function isBroken({ destroyed, readable, _writableState }: Stream): boolean {
  return !!destroyed || readable === false || !!_writableState?.errorEmitted;
}

/**
 * Checks whether a stream that has just emitted `close` will still emit its buffered content and
 * `end`. That happens with GridFS downloads in MongoDB's drivers 4 and 5, which push `null` and
 * then call `emit("close")` by hand. When Node itself closes a stream, it sets `closeEmitted`, and
 * nothing follows.
 */
function willStillEnd({ _readableState: state }: Stream): boolean {
  return state?.ended === true && state.endEmitted === false && !state.closeEmitted;
}

/** Calls `listener` if the stream is closed before its end. It may be called after the end too. */
export function onEarlyClose(stream: Stream, listener: () => void): void {
  stream.on("close", () => willStillEnd(stream) || listener());

  // In minipass 3 to 7, `destroy()` emits no `close`. Only the stream's promise reports it.
  if ("emittedEnd" in stream) stream.promise?.().catch(listener);

  // In readable-stream 2, which has no `emitClose`, `destroy()` pushes `null`. A stream that was
  // cut off then emits `end` as if it were whole.
  const endsWhenDestroyed = stream._readableState?.emitClose === undefined;
  if (endsWhenDestroyed) stream.prependListener?.("end", () => stream.destroyed && listener());
}
