import { encodeUtf8 } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import type { AbortSignalLike } from "@isobase/core";
import { typeName } from "@isobase/core/internal";
import { chunksOfBlob } from "./blob-chunks";
import { type BlobLike, isBlobLike } from "./blob-like";
import { chunksOf, isStream } from "./chunks";
import { piecesOf } from "./pieces";
import type { Reading } from "./reading";
import { stoppable } from "./stoppable";
import type { WebStream } from "./web-source";

/**
 * Bytes, a Blob or Blob-like value, a web stream, or a Node stream or other async iterable. A stream's
 * strings stand for their UTF-8.
 */
export type ByteSource =
  | ArrayBufferView
  | ArrayBufferLike
  | BlobLike
  | WebStream
  | AsyncIterable<ArrayBufferView | ArrayBufferLike | string>;

export function isByteSource(value: unknown): value is ByteSource {
  return isBinary(value) || isStream(value) || isBlobLike(value);
}

/** A source's chunks, of whatever type it gives. `stop` closes it. */
export function chunksOfSource(
  action: string,
  source: ByteSource,
  stop: AbortSignalLike,
): AsyncIterable<unknown> | Iterable<unknown> {
  if (isBinary(source)) return piecesOf(bytesOf(source));
  if (isStream(source)) return chunksOf(action, source, stop);
  if (isBlobLike(source)) return chunksOfBlob(`${action} from the Blob`, source, stop);
  throw new TypeError(
    `Cannot ${action}: expected bytes, a Blob or a stream, got ${typeName(source)}`,
  );
}

function endsInHighSurrogate(text: string): boolean {
  return (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
}

async function* asBytes(
  action: string,
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
): AsyncGenerator<Uint8Array, void, undefined> {
  /** The first half of a surrogate pair that was cut in two. `encodeUtf8` refuses it alone. */
  let half = "";
  for await (const chunk of chunks) {
    let bytes: Uint8Array;
    if (typeof chunk === "string") {
      const text = half + chunk;
      half = endsInHighSurrogate(text) ? text.slice(-1) : "";
      bytes = encodeUtf8(half ? text.slice(0, -1) : text);
    } else if (isBinary(chunk)) {
      if (half && chunk.byteLength > 0) break;
      bytes = bytesOf(chunk);
    } else {
      throw new TypeError(`Cannot ${action}: the stream gives ${typeName(chunk)}, not bytes`);
    }
    for (const piece of piecesOf(bytes)) yield piece;
  }
  if (half) yield encodeUtf8(half);
}

/**
 * A source's bytes, in pieces of 1 MiB at most, for work that starts at its call. The first is asked
 * for now, so that a generator too takes hold of whatever it reads.
 */
export function readBytes(
  action: string,
  source: ByteSource,
  signal: AbortSignalLike | undefined,
): Reading<Uint8Array> {
  return stoppable((stop) => asBytes(action, chunksOfSource(action, source, stop)), signal).begin();
}
