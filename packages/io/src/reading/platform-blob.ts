// What the platform's own Blob can and cannot hold.

import type { BlobLike } from "./blob-like";

/** A Blob, where your project's types declare none. */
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

/** Before version 26, Node aborts the process on a slice at or past this offset. */
const OLD_NODE_LIMIT = 2 ** 32;

/**
 * Whether `new Blob([value])` would have the value's bytes. For another library's Blob it has the
 * text `[object Blob]`, and for a subclass that keeps its content elsewhere, nothing.
 */
export function isPlatformBlob(value: BlobLike): value is PlatformBlob {
  try {
    return Reflect.get(Blob.prototype, "size", value) === value.size;
  } catch {
    return false;
  }
}

/** The size that the platform's Blobs must stay below. */
export function blobSizeLimit(): number {
  const isNode = Symbol.for("nodejs.util.inspect.custom") in Blob.prototype;
  const userAgent = (globalThis.navigator as Navigator | undefined)?.userAgent ?? "";
  const major = Number(/^Node\.js\/(\d+)/.exec(userAgent)?.[1] ?? 0);
  return isNode && major < 26 ? OLD_NODE_LIMIT : Infinity;
}
