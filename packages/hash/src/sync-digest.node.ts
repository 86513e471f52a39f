import { createHash } from "node:crypto";
import type * as Portable from "./sync-digest";

/**
 * Node's `hash.update` throws for 2 GiB or more in one call, so bytes are passed 1 GiB at a time.
 */
const PIECE_BYTES = 2 ** 30;

export const startSyncDigest: typeof Portable.startSyncDigest = (algorithm) => {
  const hash = createHash(algorithm === "SHA-1" ? "sha1" : "sha256");
  return {
    update(bytes) {
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        hash.update(bytes.subarray(at, at + PIECE_BYTES));
      }
    },
    digest: () => hash.digest(),
  };
};
