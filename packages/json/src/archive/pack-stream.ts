import { isUint8Array } from "@isobase/buffer";
import {
  type ByteStream,
  chunksOfBlob,
  piecesOf,
  type ProgressOptions,
  streamFrom,
} from "@isobase/io/internal";
import type { AbortSignalLike } from "@isobase/core";
import { type PackOptions, planArchive } from "./plan";
import { type PlannedEntry, tarParts, tarSize } from "./write-tar";

/** The options of {@link packStream}. */
export interface PackStreamOptions extends PackOptions, ProgressOptions {}

/**
 * Yields an entry's content. Each chunk is a copy, so the consumer can keep, change or transfer it.
 */
async function* copiesOf(
  { name, content }: PlannedEntry,
  stop: AbortSignalLike,
): AsyncGenerator<Uint8Array> {
  if (isUint8Array(content)) {
    for (const piece of piecesOf(content)) yield piece.slice();
  } else {
    const subject = `pack ${(content as Partial<File>).name ?? `the Blob in ${name}`}`;
    for await (const chunk of chunksOfBlob(subject, content, stop)) yield chunk.slice();
  }
}

async function* archiveChunks(
  entries: PlannedEntry[],
  options: ProgressOptions,
  stop: AbortSignalLike,
): AsyncGenerator<Uint8Array, void, undefined> {
  const total = tarSize(entries);
  let loaded = 0;
  for (const part of tarParts(entries)) {
    for await (const chunk of isUint8Array(part) ? [part] : copiesOf(part, stop)) {
      if (chunk.length === 0) continue;
      loaded += chunk.length;
      options.onProgress?.({ loaded, total });
      yield chunk;
    }
  }
  if (loaded !== total) {
    throw new RangeError(
      `Cannot pack: a byte array changed its size, so ${loaded} of ${total} bytes were written`,
    );
  }
}

/**
 * Writes the same archive as `pack`, but as a web stream, with no limit on its size. It accepts
 * Blobs from any library, and reads them only as the stream is read, in constant memory. Byte
 * arrays are not copied in advance, so do not change them until the stream has ended.
 *
 * @param options `onProgress` receives the bytes written so far and the archive's total size.
 * @throws From the call: a TypeError for a circular structure, or a RangeError for nesting deeper
 *   than `maxDepth`.
 * @throws From the stream: a RangeError if a Blob has more or fewer bytes than its `size` says or a
 *   byte array changes its size, or the signal's `reason` if `options.signal` is aborted.
 * @example
 * ```ts
 * import { packStream, unpack } from "@isobase/json";
 *
 * const archive = await new Response(packStream({ note: new Blob(["hi"]) })).blob();
 * await (await unpack(archive)).note.text(); // => "hi"
 * ```
 */
export function packStream(value: unknown, options: PackStreamOptions = {}): ByteStream {
  const entries = planArchive(value, options);
  return streamFrom((stop) => archiveChunks(entries, options, stop), options.signal);
}
