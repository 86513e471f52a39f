import { MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { readTree } from "../text/read-tree";
import { isBinaryType, isBlobType } from "../walk/value-type";
import type { Content } from "./read-ahead";
import { invalidArchive } from "./invalid-archive";

export const MANIFEST_NAME = "manifest.json";
export const FORMAT = "isobase-archive";
export const VERSION = 1;

/**
 * In the manifest's `value`, the string `":binary:3"` refers to `binaries[3]`. A user's string
 * cannot be mistaken for a reference, because it is escaped with a second leading colon.
 */
export const REFERENCE_PREFIX = ":binary:";

export interface BinaryRecord {
  entry: string;
  /** `Blob`, `File`, `ArrayBuffer`, `DataView` or the name of a typed array. */
  kind: string;
  size: number;
  type?: string;
  name?: string;
  lastModified?: number;
}

export interface Manifest {
  format: typeof FORMAT;
  version: number;
  binaries: BinaryRecord[];
  value?: unknown;
}

export function entryName(index: number): string {
  return `binaries/${index}`;
}

function isRecord(record: Partial<BinaryRecord> | null, index: number): boolean {
  if (record?.entry !== entryName(index) || typeof record.kind !== "string") return false;
  if (!isBlobType(record.kind)) return isBinaryType(record.kind);
  const hasFileFields = typeof record.name === "string" && typeof record.lastModified === "number";
  return typeof record.type === "string" && (record.kind === "Blob" || hasFileFields);
}

export async function readManifest(content: Content | undefined): Promise<Manifest> {
  if (!content) throw invalidArchive(`it is a tar file, but has no ${MANIFEST_NAME}`);
  if (content.size > MAX_STRING_LENGTH)
    throw invalidArchive(`its manifest has over ${MAX_STRING_LENGTH} bytes`);

  const bytes = await content.read();
  let manifest: Partial<Manifest> | null;
  try {
    manifest = readTree(bytes) as typeof manifest;
  } catch (error) {
    throw invalidArchive(`its manifest is not JSON: ${(error as Error).message}`, error);
  }

  if (manifest?.format !== FORMAT) throw invalidArchive(`its manifest is not that of an ${FORMAT}`);
  if (manifest.version !== VERSION) {
    const hint = manifest.version! > VERSION ? "; it needs a newer @isobase/json" : "";
    throw invalidArchive(
      `it has format version ${manifest.version}, and this reads version ${VERSION}${hint}`,
    );
  }
  if (!Array.isArray(manifest.binaries) || !manifest.binaries.every(isRecord)) {
    throw invalidArchive("its manifest's list of binaries is malformed");
  }
  return manifest as Manifest;
}
