// `pipe` and the `error` and `close` events do not tell everything. A stream that ended or failed
// before the call emits nothing more, and each library records that in its own properties. This
// file has all that isobase knows about those properties. The two stream-state test files in this
// folder show each case.

import type { NodeStream } from "./node-stream";

/** Something that a stream is piped to. An HTTP/2 response is destroyed when its `stream` is. */
interface Destination {
  readonly destroyed?: boolean;
  readonly stream?: { readonly destroyed?: boolean };
  emit(name: string): unknown;
}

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
  readonly _transform?: unknown;
  readonly _writableState?: { readonly errorEmitted?: boolean; readonly length?: number } | null;
  readonly _readableState?: {
    readonly objectMode?: boolean;
    readonly length?: number;
    /** In readable-stream 2 and 3, a single destination is not in an array. */
    readonly pipes?: Destination | Destination[] | null;
    /** The destination of a streamx stream. */
    readonly pipeTo?: object | null;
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

/** Checks whether the stream is one of streamx's that nothing has piped, resumed or iterated. */
function isUnusedStreamx(stream: Stream): boolean {
  const library = stream.constructor as { isPaused?(stream: Stream): boolean };
  const hasReader = !!stream.listenerCount?.("readable") || !!stream.listenerCount?.("data");
  return stream._readableState?.pipeTo === null && !!library.isPaused?.(stream) && !hasReader;
}

/**
 * Checks whether a stream that has ended is known to have had no content. An empty minipass or
 * streamx stream emits `end` even if nothing reads it. The former is then neither flowing nor paused.
 */
export function wasEmpty(stream: Stream): boolean {
  const { readableDidRead, flowing, paused } = stream;
  const isUnusedMinipass = flowing === false && paused === false;
  return readableDidRead === false || isUnusedMinipass || isUnusedStreamx(stream);
}

/** Checks whether a `readable` listener keeps the stream from flowing into a pipe. */
export function isHeldByReadableListener(stream: Stream): boolean {
  return stream.readableFlowing === false && !!stream.listenerCount?.("readable");
}

/** Checks whether the stream has chunks that `read` would return now. */
export function hasBufferedChunks({ _readableState: state }: Stream): boolean {
  return !!state?.length;
}

/** Checks whether a call of `read` would now return a chunk, or make the stream emit `end`. */
export function isWaitingForRead(stream: Stream): boolean {
  return hasBufferedChunks(stream) || !!stream._readableState?.ended;
}

/** Checks whether the stream is a Transform that has not ended, and is still at work on its input. */
export function isStillTransforming({
  _transform,
  _writableState,
  _readableState,
}: Stream): boolean {
  return !!_transform && !!_writableState?.length && !_readableState?.ended;
}

export function destroyedDestinations({ _readableState: state }: Stream): Destination[] {
  const destinations = [state?.pipes ?? []].flat();
  return destinations.filter(({ destroyed, stream }) => destroyed ?? stream?.destroyed);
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
