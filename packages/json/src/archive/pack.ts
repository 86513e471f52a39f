import { isUint8Array } from "@isobase/buffer";
import {
  type BlobLike,
  blobSizeLimit,
  isPlatformBlob,
  type PlatformBlob,
} from "@isobase/io/internal";
import { toBlobPart } from "./blob-part";
import { type PackOptions, planArchive } from "./plan";
import { type PlannedEntry, tarParts, tarSize } from "./write-tar";

function checkIsPlatformBlob(blob: BlobLike): void {
  if (isPlatformBlob(blob)) return;
  throw new TypeError("Cannot pack a Blob that is not this platform's own (use packStream)");
}

function contentOf({ content }: PlannedEntry): BlobPart {
  return isUint8Array(content) ? toBlobPart(content) : (content as Blob);
}

export function writeTar(entries: PlannedEntry[]): Blob {
  const parts = Array.from(tarParts(entries), (part) =>
    isUint8Array(part) ? part : contentOf(part),
  );
  return new Blob(parts, { type: "application/x-tar" });
}

/**
 * Stores a value in a tar archive, and returns the archive as a Blob. Blobs, Files and byte arrays
 * are stored as they are, without base64. Dates, BigInts, Maps, Sets, NaN and the infinities keep
 * their types. Use `unpack` to get the value back.
 *
 * No Blob is read, so `pack` cannot notice that a Blob's `size` is wrong. `packStream` can.
 *
 * @throws TypeError for another library's Blob or a `Bun.file`. Use `packStream` for these.
 * @throws RangeError for an archive of 4 GiB or more before Node 26. Use `packStream` for it.
 * @throws TypeError for a circular structure, or RangeError for nesting deeper than `maxDepth`.
 * @example
 * ```ts
 * import { pack, unpack } from "@isobase/json";
 *
 * const { photo } = await unpack(pack({ photo: new File(["…"], "beach.jpg") }));
 * photo.name; // => "beach.jpg"
 * ```
 */
export function pack(value: unknown, options: PackOptions = {}): PlatformBlob {
  const entries = planArchive(value, options, checkIsPlatformBlob);
  const size = tarSize(entries);
  if (size >= blobSizeLimit()) {
    throw new RangeError(
      `Cannot pack ${size} bytes: this Node's Blobs end at 4 GiB (use packStream)`,
    );
  }
  const archive = writeTar(entries);
  if (archive.size === size) return archive;
  // Bun (seen in 1.3 and 1.5) silently drops a `Bun.file` from a Blob that has several parts:
  // https://github.com/oven-sh/bun/issues/25851
  throw new TypeError(
    "Cannot pack a Blob that this platform cannot join to others (use packStream)",
  );
}
