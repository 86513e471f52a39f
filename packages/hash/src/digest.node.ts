import { createHash } from "node:crypto";
import type * as Portable from "./digest";

/** `update` refuses 2 GiB or more at once. */
const PIECE_BYTES = 2 ** 30;

export const digest: typeof Portable.digest = async (algorithm, parts) => {
  const hash = createHash(algorithm === "SHA-1" ? "sha1" : "sha256");
  for (const part of parts) {
    for (let at = 0; at < part.length; at += PIECE_BYTES)
      hash.update(part.subarray(at, at + PIECE_BYTES));
  }
  return hash.digest();
};
