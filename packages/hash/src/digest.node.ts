import { createHash } from "node:crypto";
import type * as Portable from "./digest";
import type { HashAlgorithm, RunningDigest } from "./types";

/**
 * Node's `hash.update` throws for 2 GiB or more in one call, so bytes are passed 1 GiB at a time.
 */
const PIECE_BYTES = 2 ** 30;

function start(algorithm: HashAlgorithm): RunningDigest {
  const hash = createHash(algorithm === "SHA-1" ? "sha1" : "sha256");
  return {
    update(bytes) {
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        hash.update(bytes.subarray(at, at + PIECE_BYTES));
      }
    },
    digest: () => hash.digest(),
  };
}

export const canDigestAtOnce: typeof Portable.canDigestAtOnce = () => true;

export const digest: typeof Portable.digest = async (algorithm, parts) => {
  const running = start(algorithm);
  for (const part of parts) running.update(part);
  return running.digest();
};

export const startDigest: typeof Portable.startDigest = async (algorithm) => start(algorithm);
