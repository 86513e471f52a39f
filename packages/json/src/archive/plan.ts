import { encodeUtf8, isUint8Array } from "@isobase/buffer";
import { bytesOf, isBinary, MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { type BlobLike, isBlobLike, isPlatformBlob } from "@isobase/io/internal";
import { checkSafeInteger } from "@isobase/core/internal";
import { writerFor } from "../formats/conventions";
import { stringifyNatively } from "../text/native-json";
import { encode, type EncodeOptions, type Writer } from "../walk/encode";
import {
  type BinaryRecord,
  entryName,
  FORMAT,
  type Manifest,
  MANIFEST_NAME,
  REFERENCE_PREFIX,
  VERSION,
} from "./manifest";
import type { PlannedEntry } from "./write-tar";

/** The options of {@link pack}. */
export type PackOptions = EncodeOptions;

/**
 * Whether `value` is a Blob from a library that does not set `Symbol.toStringTag`. If it has a
 * `toJSON` method, that method is used instead.
 */
function isUntaggedBlob(value: object): boolean {
  return isBlobLike(value) && !("toJSON" in value);
}

function describeBlob(blob: BlobLike, taggedAs: string): Omit<BinaryRecord, "entry"> {
  const { size, name, lastModified } = blob as BlobLike &
    Partial<Pick<File, "name" | "lastModified">>;
  checkSafeInteger("pack a Blob", "its size", size, 0);
  const type = typeof blob.type === "string" ? blob.type : "";
  const isFile = typeof name === "string" && (taggedAs === "File" || !isPlatformBlob(blob));
  if (!isFile) return { kind: "Blob", size, type };
  return {
    kind: "File",
    size,
    type,
    name,
    lastModified: Number.isFinite(lastModified) ? lastModified! : 0,
  };
}

/**
 * Lists the entries of the archive for `value`, with the manifest first. No Blob is read.
 * `checkBlob` is called once for each Blob. If it throws, the Blob's path is added to the error's
 * message.
 */
export function planArchive(
  value: unknown,
  options: PackOptions,
  checkBlob?: (blob: BlobLike) => void,
): PlannedEntry[] {
  const references = new Map<object, string>();
  const binaries: BinaryRecord[] = [];
  const entries: PlannedEntry[] = [];

  function store(binary: object, type: string): string {
    const content = isBinary(binary) ? bytesOf(binary) : (binary as BlobLike);
    if (!isUint8Array(content)) checkBlob?.(content);
    const details = isUint8Array(content)
      ? { kind: type, size: content.length }
      : describeBlob(content, type);
    const name = entryName(binaries.length);
    const reference = REFERENCE_PREFIX + binaries.length;
    binaries.push({ entry: name, ...details });
    entries.push({ name, size: details.size, content });
    references.set(binary, reference);
    return reference;
  }

  const writer: Writer = {
    ...writerFor({ rich: true }),
    treatsAsBinary: isUntaggedBlob,
    binary: (binary, type) => references.get(binary) ?? store(binary, type),
  };
  const tree = encode(value, writer, { ...options });
  const manifest: Manifest = { format: FORMAT, version: VERSION, binaries, value: tree };
  const content = encodeUtf8(stringifyNatively(manifest));
  if (content.length > MAX_STRING_LENGTH) {
    throw new RangeError(
      `Cannot pack over ${MAX_STRING_LENGTH} bytes of JSON: put large text in Blobs`,
    );
  }
  return [{ name: MANIFEST_NAME, size: content.length, content }, ...entries];
}
