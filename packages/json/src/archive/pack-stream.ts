import { isUint8Array } from "@isobase/buffer";
import { type ByteStream, chunksOfBlob, type ProgressOptions } from "@isobase/buffer/internal";
import { streamFrom } from "../stream-from";
import { type PackOptions, planArchive, type PlannedEntry } from "./plan";
import { endBlocks, headerBlocks, paddingBlock, tarSize } from "./tar";

/** The options of {@link packStream}. */
export interface PackStreamOptions extends PackOptions, ProgressOptions {}

/** No chunk of the stream is larger. */
const MAX_CHUNK_BYTES = 1_048_576;

/** The archive in parts of any size, which may be the user's own memory. */
async function* partsOf(
  entries: PlannedEntry[],
  { signal }: ProgressOptions,
): AsyncGenerator<Uint8Array> {
  for (const { name, size, content } of entries) {
    for (const block of headerBlocks(name, size)) yield block;
    if (isUint8Array(content)) yield content;
    else
      yield* chunksOfBlob(
        `pack ${(content as Partial<File>).name ?? `the Blob in ${name}`}`,
        content,
        signal,
      );
    yield paddingBlock(size);
  }
  yield endBlocks();
}

/** Each chunk is a copy, so that the reader may keep, change or transfer it. */
async function* archiveChunks(
  entries: PlannedEntry[],
  options: ProgressOptions,
): AsyncGenerator<Uint8Array, void> {
  const total = tarSize(entries);
  let loaded = 0;
  for await (const part of partsOf(entries, options)) {
    for (let at = 0; at < part.length; at += MAX_CHUNK_BYTES) {
      const chunk = part.slice(at, at + MAX_CHUNK_BYTES);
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
  return streamFrom(archiveChunks(entries, options), options.signal);
}
