// What the platform's own Blob can and cannot hold.

import type { BlobLike } from "./blob-like";

/**
 * The type of a Blob in a project whose types, such as the DOM's or Node's, do not declare Blob.
 */
export interface BareBlob {
  readonly size: number;
  readonly type: string;
  slice(start?: number, end?: number, type?: string): BareBlob;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** The platform's Blob, as your project's types declare it. */
export type PlatformBlob = typeof globalThis extends { Blob: { prototype: infer Instance } }
  ? Instance
  : BareBlob;

/**
 * Before version 26, Node aborts the process when a Blob is sliced at or past this offset. The
 * check in tooling/checks/fixtures/too-large-for-blobs.js reaches this limit.
 */
const OLD_NODE_LIMIT = 2 ** 32;

/**
 * Checks whether `new Blob([value])` would contain the value's bytes. For another library's Blob it
 * would contain the text `[object Blob]`, and for a subclass that stores its content elsewhere it
 * would be empty.
 */
export function isPlatformBlob(value: BlobLike): value is PlatformBlob {
  try {
    return Reflect.get(Blob.prototype, "size", value) === value.size;
  } catch {
    return false;
  }
}

/** Returns the size in bytes that the platform's Blobs must stay below. */
export function blobSizeLimit(): number {
  const isNode = Symbol.for("nodejs.util.inspect.custom") in Blob.prototype;
  const userAgent = (globalThis.navigator as Navigator | undefined)?.userAgent ?? "";
  const major = Number(/^Node\.js\/(\d+)/.exec(userAgent)?.[1] ?? 0);
  return isNode && major < 26 ? OLD_NODE_LIMIT : Infinity;
}
