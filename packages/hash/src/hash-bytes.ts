import type { Bytes } from "@isobase/buffer";
import { bytesOf, isBinary } from "@isobase/buffer/internal";
import { typeName } from "@isobase/core/internal";
import { checkChoice } from "./check-choice";
import { startSyncDigest } from "./sync-digest";
import type { HashAlgorithm } from "./types";

/**
 * Hashes bytes synchronously, and returns the digest as a Uint8Array. Outside Node it runs in plain
 * JavaScript and blocks the thread, so use `hashFile` for large input.
 *
 * @param algorithm `"SHA-1"`, which is the default as for `hashFile`, or `"SHA-256"`.
 * @throws TypeError if `bytes` is not a typed array, a DataView or an ArrayBuffer.
 * @throws RangeError for any other algorithm.
 * @example
 * ```ts
 * import { encodeUtf8, toHex } from "@isobase/buffer";
 * import { hashBytes } from "@isobase/hash";
 *
 * toHex(hashBytes(encodeUtf8("abc"), "SHA-1")); // => "a9993e364706816aba3e25717850c26c9cd0d89d"
 * ```
 */
export function hashBytes(
  bytes: ArrayBufferView | ArrayBuffer,
  algorithm: HashAlgorithm = "SHA-1",
): Bytes {
  if (!isBinary(bytes)) throw new TypeError(`Cannot hash: expected bytes, got ${typeName(bytes)}`);
  checkChoice("algorithm", algorithm, ["SHA-1", "SHA-256"]);
  const running = startSyncDigest(algorithm);
  running.update(bytesOf(bytes));
  // Node's digest is a Buffer, and every runtime must return the same type.
  return new Uint8Array(running.digest());
}
