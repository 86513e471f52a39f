import { MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { readTree } from "../text/read-tree";
import { isBinaryType, isBlobType } from "../walk/value-type";
import type { Content } from "./read-ahead";
import { refusal } from "./refusal";

export const MANIFEST_NAME = "manifest.json";
export const FORMAT = "isobase-archive";
export const VERSION = 1;

/** In `value`, this and an index stand for a binary. A user's string would have a second colon. */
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
  if (!content) throw refusal(`it is a tar file, but has no ${MANIFEST_NAME}`);
  if (content.size > MAX_STRING_LENGTH)
    throw refusal(`its manifest has over ${MAX_STRING_LENGTH} bytes`);

  const bytes = await content.read();
  let manifest: Partial<Manifest> | null;
  try {
    manifest = readTree(bytes) as typeof manifest;
  } catch (error) {
    throw refusal(`its manifest is not JSON: ${(error as Error).message}`, error);
  }

  if (manifest?.format !== FORMAT) throw refusal(`its manifest is not that of an ${FORMAT}`);
  if (manifest.version !== VERSION) {
    const hint = manifest.version! > VERSION ? "; it needs a newer @isobase/json" : "";
    throw refusal(
      `it has format version ${manifest.version}, and this reads version ${VERSION}${hint}`,
    );
  }
  if (!Array.isArray(manifest.binaries) || !manifest.binaries.every(isRecord)) {
    throw refusal("its manifest's list of binaries is malformed");
  }
  return manifest as Manifest;
}
