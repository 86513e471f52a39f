import type { Bytes } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import {
  type BlobLike,
  blobSizeLimit,
  isBlobLike,
  isPlatformBlob,
  isStream,
  refuseStream,
  Pacer,
} from "@isobase/io/internal";
import type { AbortOptions } from "@isobase/core";
import { throwIfAborted, typeName } from "@isobase/core/internal";
import { binaryFrom } from "../formats/binary-types";
import { readerFor } from "../formats/conventions";
import type { Parsed } from "../parsed";
import { decodeFresh, type Reader } from "../walk/decode";
import type { DepthOptions } from "../walk/max-depth";
import { isBlobType } from "../walk/value-type";
import { type BinaryRecord, MANIFEST_NAME, readManifest, REFERENCE_PREFIX } from "./manifest";
import { toBlobPart } from "./blob-part";
import type { Content, Sliceable } from "./read-ahead";
import { readTar } from "./read-tar";
import { TarFiles } from "./tar-files";
import { invalidArchive } from "./invalid-archive";
import { BLOCK_SIZE } from "./tar-header";

/** The options of {@link unpack}. */
export interface UnpackOptions extends AbortOptions, DepthOptions {}

function checkArchive(archive: unknown): asserts archive is Sliceable {
  if (!isBlobLike(archive) || typeof archive.slice !== "function") {
    if (isStream(archive)) throw refuseStream("unpack", archive);
    throw new TypeError(`Cannot unpack: expected a Blob or bytes, got ${typeName(archive)}`);
  }
  if (isPlatformBlob(archive) && archive.size >= blobSizeLimit()) {
    throw new RangeError(
      "Cannot unpack: this Node cannot slice a Blob of 4 GiB or more (use openFile)",
    );
  }
}

function restoreBlob(
  { kind, type = "", name, lastModified }: BinaryRecord,
  content: Content,
): BlobLike {
  const blob = content.slice(type);
  if (kind === "Blob") return blob;
  if (isPlatformBlob(blob)) return new File([blob], name!, { type, lastModified: lastModified! });
  // This slice is another library's Blob. `new File([blob])` would contain the text "[object Blob]"
  // instead of its bytes, so add a File's properties to the slice itself.
  return Object.defineProperties(blob, {
    name: { value: name, enumerable: true },
    lastModified: { value: lastModified, enumerable: true },
    [Symbol.toStringTag]: { value: "File" },
  });
}

function restoreBytes({ entry, kind, size }: BinaryRecord, bytes: Bytes): unknown {
  if (bytes.length !== size)
    throw invalidArchive(`${entry} gave ${bytes.length} of its ${size} bytes`);
  return binaryFrom(kind, bytes);
}

function contentOf({ entry, size }: BinaryRecord, files: TarFiles): Content {
  const content = files.get(entry);
  if (!content) throw invalidArchive(`${entry} is missing`);
  if (content.size !== size) {
    throw invalidArchive(`${entry} has ${content.size} bytes, and its manifest says ${size}`);
  }
  return content;
}

function readerWith(binaries: Map<string, unknown>): Reader {
  const reader = readerFor({});
  return {
    ...reader,
    string(text) {
      if (!text.startsWith(REFERENCE_PREFIX)) return reader.string(text);
      if (binaries.has(text)) return binaries.get(text);
      throw invalidArchive("its manifest refers to a binary that it does not list");
    },
  };
}

/**
 * Restores the value that `pack` or `packStream` stored. It opens only isobase's own archives, and
 * not other tar files.
 *
 * Blobs and Files are returned as unread slices of `archive`, so do not change or delete the
 * archive's file while you use them. Byte arrays are read into memory.
 *
 * @param archive A Blob, the result of `openFile` from `@isobase/io`, or bytes, which are copied.
 * @throws SyntaxError if the archive is truncated, is not an isobase archive, or has a newer format
 *   version. The message gives the reason.
 * @throws TypeError if `archive` is a stream, or anything else that is not a Blob or bytes.
 * @throws RangeError for nesting deeper than `maxDepth`, or for a native Blob of 4 GiB or more
 *   before Node 26.14. Open such a file with `openFile`.
 * @throws The signal's `reason`, if `options.signal` is aborted.
 * @example
 * ```ts
 * import { pack, unpack } from "@isobase/json";
 *
 * const archive = pack({ title: "Trip", note: new Blob(["hi"]) });
 * const { title, note } = await unpack(archive);
 * title; // => "Trip"
 * await note.text(); // => "hi"
 * ```
 */
export async function unpack(
  archive: BlobLike | ArrayBufferView | ArrayBufferLike,
  options: UnpackOptions = {},
): Promise<Parsed> {
  const blob = isBinary(archive) ? new Blob([toBlobPart(bytesOf(archive))]) : archive;
  checkArchive(blob);
  const { signal } = options;
  const files = new TarFiles();
  await readTar(blob, signal, (entry, content) => files.add(entry, content));
  const manifest = await readManifest(files.get(MANIFEST_NAME));

  const binaries = new Map<string, unknown>();
  const pacer = new Pacer(signal);
  for (const [index, record] of manifest.binaries.entries()) {
    const content = contentOf(record, files);
    const isBlob = isBlobType(record.kind);
    if (pacer.isTurnDue(BLOCK_SIZE + (isBlob ? 0 : content.size))) await pacer.turn();
    const binary = isBlob
      ? restoreBlob(record, content)
      : restoreBytes(record, content.copy ?? (await content.read()));
    binaries.set(REFERENCE_PREFIX + index, binary);
  }
  throwIfAborted(signal);
  return decodeFresh(manifest.value, readerWith(binaries), options.maxDepth);
}
