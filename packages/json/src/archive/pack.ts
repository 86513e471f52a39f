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
 * A tar archive of `value`, with its Blobs, Files and byte arrays unencoded. No Blob is read, so each
 * is taken at its `size`. Dates, BigInts, Maps, Sets and non-finite numbers are kept.
 *
 * @throws TypeError or RangeError for content that only `packStream` can take.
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
  // Bun leaves a `Bun.file` out when it joins Blobs.
  throw new TypeError(
    "Cannot pack a Blob that this platform cannot join to others (use packStream)",
  );
}
