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

/** Each chunk is a copy, so that the reader may keep, change or transfer it. */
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
 * The archive that `pack` makes, as a web stream of any length. It takes any library's Blobs, and
 * reads them only as the stream is read, in constant memory. Byte arrays are not copied first, so
 * leave them as they are until it ends.
 *
 * The stream fails with a RangeError if a Blob gives more or fewer bytes than its `size`.
 *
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
