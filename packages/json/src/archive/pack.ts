import { type Binary, bytesOf, MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { writerFor } from "../formats/conventions";
import type { PlatformBlob } from "../platform-types";
import { stringifyNatively } from "../text/native-json";
import { encode, type EncodeOptions } from "../walk/encode";
import { isBlobType } from "../walk/value-type";
import {
  type BinaryRecord,
  entryName,
  FORMAT,
  type Manifest,
  MANIFEST_NAME,
  REFERENCE_PREFIX,
  VERSION,
} from "./manifest";
import { type Entry, writeTar } from "./tar";

export type PackOptions = EncodeOptions;

function contentOf(value: object, kind: string): Blob {
  if (isBlobType(kind)) return value as Blob;
  const bytes = bytesOf(value as Binary);
  // Blob refuses shared and resizable memory.
  const isPlainMemory = bytes.buffer instanceof ArrayBuffer && !bytes.buffer.resizable;
  return new Blob([isPlainMemory ? (bytes as BlobPart) : bytes.slice()]);
}

function detailsOf(value: object, kind: string): Partial<BinaryRecord> {
  const { type, name, lastModified } = value as File;
  if (kind === "File") return { type, name, lastModified };
  return kind === "Blob" ? { type } : {};
}

/**
 * A tar archive of `value`, with its Blobs, Files and byte arrays unencoded. No Blob is read. Dates,
 * BigInts, Maps, Sets and non-finite numbers are kept.
 */
export function pack(value: unknown, options: PackOptions = {}): PlatformBlob {
  const references = new Map<object, string>();
  const binaries: BinaryRecord[] = [];
  const entries: Entry[] = [];

  function store(binary: object, type: string): string {
    // Bun tags a File as a Blob.
    const kind = type === "Blob" && binary instanceof File ? "File" : type;
    const name = entryName(binaries.length);
    const content = contentOf(binary, kind);
    references.set(binary, REFERENCE_PREFIX + binaries.length);
    binaries.push({ entry: name, kind, size: content.size, ...detailsOf(binary, kind) });
    entries.push({ name, content });
    return references.get(binary)!;
  }

  const tree = encode(
    value,
    {
      ...writerFor({ rich: true }),
      binary: (binary, kind) => references.get(binary) ?? store(binary, kind),
    },
    options,
  );
  const manifest: Manifest = { format: FORMAT, version: VERSION, binaries, value: tree };
  const content = new Blob([stringifyNatively(manifest)]);
  if (content.size > MAX_STRING_LENGTH)
    throw new RangeError(
      `Cannot pack over ${MAX_STRING_LENGTH} bytes of JSON: put large text in Blobs`,
    );
  return writeTar([{ name: MANIFEST_NAME, content }, ...entries]);
}
