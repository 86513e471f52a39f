import { type BlobLike, isBlobLike, readBlob } from "@isobase/buffer/internal";
import type { AbortOptions } from "@isobase/core";
import { throwIfAborted, typeName } from "@isobase/core/internal";
import { binaryFrom } from "../formats/binary-types";
import { readerFor } from "../formats/conventions";
import type { Parsed } from "../platform-types";
import { decode, type Reader } from "../walk/decode";
import type { DepthOptions } from "../walk/max-depth";
import { type BinaryRecord, readManifest, REFERENCE_PREFIX } from "./manifest";
import { blobSizeLimit, isPlatformBlob } from "./platform-blob";
import { readTar, refusal, type Sliceable } from "./tar";

/** The options of {@link unpack}. */
export interface UnpackOptions extends AbortOptions, DepthOptions {}

function checkArchive(archive: BlobLike): asserts archive is Sliceable {
  if (!isBlobLike(archive) || typeof archive.slice !== "function") {
    throw new TypeError(`Cannot unpack: expected a Blob, got ${typeName(archive)}`);
  }
  if (isPlatformBlob(archive) && archive.size >= blobSizeLimit()) {
    throw new RangeError(
      "Cannot unpack: this Node cannot slice a Blob of 4 GiB or more (use openFile)",
    );
  }
}

function restoreFile(
  { size, type = "", name, lastModified }: BinaryRecord,
  content: Sliceable,
): BlobLike {
  if (isPlatformBlob(content))
    return new File([content], name!, { type, lastModified: lastModified! });
  // The platform's File would hold the text "[object Blob]" in place of another library's slice.
  return Object.defineProperties(content.slice(0, size, type), {
    name: { value: name, enumerable: true },
    lastModified: { value: lastModified, enumerable: true },
    [Symbol.toStringTag]: { value: "File" },
  });
}

async function restore(record: BinaryRecord, content: Sliceable | undefined): Promise<unknown> {
  const { entry, kind, size, type } = record;
  if (!content) throw refusal(`${entry} is missing`);
  if (content.size !== size) {
    throw refusal(`${entry} has ${content.size} bytes, and its manifest says ${size}`);
  }
  if (kind === "File") return restoreFile(record, content);
  if (kind === "Blob") return content.slice(0, size, type);
  const bytes = await readBlob(content);
  if (bytes.length !== size) throw refusal(`${entry} gave ${bytes.length} of its ${size} bytes`);
  return binaryFrom(kind, bytes);
}

function readerWith(binaries: Map<string, unknown>): Reader {
  const reader = readerFor({});
  return {
    ...reader,
    string(text) {
      if (!text.startsWith(REFERENCE_PREFIX)) return reader.string(text);
      if (binaries.has(text)) return binaries.get(text);
      throw refusal("its manifest refers to a binary that it does not list");
    },
  };
}

/**
 * The value that `pack` or `packStream` stored. Blobs and Files come back as slices of `archive`,
 * unread, so it must stay as it is while they are in use. Byte arrays are read into memory.
 *
 * @throws SyntaxError with the reason, for a truncated, foreign or newer archive.
 */
export async function unpack(archive: BlobLike, options: UnpackOptions = {}): Promise<Parsed> {
  checkArchive(archive);
  const entries = readTar(archive, options);
  const manifest = await readManifest((await entries.next()).value);

  const contents = new Map<string, Sliceable>();
  for await (const { name, content } of entries) contents.set(name, content);

  const binaries = new Map<string, unknown>();
  for (const [index, record] of manifest.binaries.entries()) {
    binaries.set(REFERENCE_PREFIX + index, await restore(record, contents.get(record.entry)));
    throwIfAborted(options.signal);
  }
  return decode(manifest.value, readerWith(binaries), options.maxDepth);
}
