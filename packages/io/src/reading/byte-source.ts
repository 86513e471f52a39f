import { encodeUtf8 } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import type { AbortSignalLike } from "@isobase/core";
import { typeName } from "@isobase/core/internal";
import { chunksOfBlob } from "./blob-chunks";
import { type BlobLike, isBlobLike } from "./blob-like";
import { chunksOf, isStream } from "./chunks";
import { piecesOf } from "./pieces";
import type { Reading, ReadOptions } from "./reading";
import { stoppable } from "./stoppable";
import type { WebStream } from "./web-source";

/**
 * Anything that isobase can read bytes from: a typed array or ArrayBuffer, a Blob or Blob-like
 * value, a web stream, a Node-style stream, or any other async iterable. Strings in a stream are
 * encoded as UTF-8.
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

/** Returns a source's chunks without checking their type. Aborting `stop` closes the source. */
export function chunksOfSource(
  action: string,
  source: ByteSource,
  stop: AbortSignalLike,
  options: ReadOptions = {},
): AsyncIterable<unknown> | Iterable<unknown> {
  if (isBinary(source)) return piecesOf(bytesOf(source));
  if (isStream(source)) return chunksOf(action, source, stop, options);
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
  encode: (text: string) => Uint8Array,
): AsyncGenerator<Uint8Array, void, undefined> {
  // The first half of a surrogate pair that was cut between two chunks. It cannot be encoded alone.
  let half = "";
  for await (const chunk of chunks) {
    let bytes: Uint8Array;
    if (typeof chunk === "string") {
      const text = half + chunk;
      half = endsInHighSurrogate(text) ? text.slice(-1) : "";
      bytes = encode(half ? text.slice(0, -1) : text);
    } else if (isBinary(chunk)) {
      // If bytes follow the half, encoding it after the loop throws the right error.
      if (half && chunk.byteLength > 0) break;
      bytes = bytesOf(chunk);
    } else {
      throw new TypeError(`Cannot ${action}: the stream gives ${typeName(chunk)}, not bytes`);
    }
    for (const piece of piecesOf(bytes)) yield piece;
  }
  if (half) yield encode(half);
}

/**
 * Returns a source's bytes in pieces of at most 1 MiB, for a function that reads them all by
 * itself. The first piece is requested during this call. If the source is a generator, it therefore
 * starts now, and subscribes to any stream that it reads before that stream can lose chunks.
 *
 * @param encode Turns the strings in a stream into bytes.
 */
export function readBytes(
  action: string,
  source: ByteSource,
  signal: AbortSignalLike | undefined,
  encode: (text: string) => Uint8Array = encodeUtf8,
): Reading<Uint8Array> {
  return stoppable((stop) => {
    const chunks = chunksOfSource(action, source, stop, { isEager: true });
    return asBytes(action, chunks, encode);
  }, signal).begin();
}
