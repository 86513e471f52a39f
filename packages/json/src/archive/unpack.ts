import type { AbortOptions } from "@isobase/core";
import { throwIfAborted } from "@isobase/core/internal";
import { binaryFrom } from "../formats/binary-types";
import { readerFor } from "../formats/conventions";
import type { Parsed, PlatformBlob } from "../platform-types";
import { decode } from "../walk/decode";
import { isBlobType, typeOf } from "../walk/value-type";
import { type BinaryRecord, readManifest, REFERENCE_PREFIX } from "./manifest";
import { readBytes } from "./read-bytes";
import { readTar, refusal } from "./tar";

export interface UnpackOptions extends AbortOptions {
  /** How many arrays and objects may be nested. 1,000 by default, and 2,000 at most. */
  maxDepth?: number | undefined;
}

async function restore(
  { entry, kind, size, type = "", name, lastModified }: BinaryRecord,
  content: Blob | undefined,
): Promise<unknown> {
  if (!content) throw refusal(`${entry} is missing`);
  if (content.size !== size)
    throw refusal(`${entry} has ${content.size} bytes, and its manifest says ${size}`);
  if (kind === "File") return new File([content], name!, { type, lastModified: lastModified! });
  return kind === "Blob"
    ? content.slice(0, size, type)
    : binaryFrom(kind, await readBytes(content));
}

/**
 * The value that `pack` stored. Blobs and Files come back as slices of `archive`, unread, so it must
 * stay as it is while they are in use. Byte arrays are read into memory.
 * @throws SyntaxError with the reason, for a truncated, foreign or newer archive.
 */
export async function unpack(archive: PlatformBlob, options: UnpackOptions = {}): Promise<Parsed> {
  if (!isBlobType(typeOf(archive)))
    throw new TypeError(`Cannot unpack: expected a Blob, got ${typeOf(archive)}`);
  const entries = readTar(archive, options);
  const manifest = await readManifest((await entries.next()).value);

  const contents = new Map<string, Blob>();
  for await (const { name, content } of entries) contents.set(name, content);

  const binaries = new Map<string, unknown>();
  for (const [index, record] of manifest.binaries.entries()) {
    binaries.set(REFERENCE_PREFIX + index, await restore(record, contents.get(record.entry)));
    throwIfAborted(options.signal);
  }

  const reader = readerFor({});
  const string = (text: string): unknown => {
    if (!text.startsWith(REFERENCE_PREFIX)) return reader.string(text);
    if (binaries.has(text)) return binaries.get(text);
    throw refusal("its manifest refers to a binary that it does not list");
  };
  return decode(manifest.value, { ...reader, string }, options.maxDepth);
}
