import type { Bytes } from "../bytes/bytes";
import { checkBytes } from "../validation/checks";
import { wrongType } from "../validation/errors";
import * as native from "../platform/native";

/**
 * Returns the total number of bytes in `parts`. It throws unless `parts` is an array of
 * Uint8Arrays.
 */
export function totalLengthOf(parts: unknown): number {
  if (!Array.isArray(parts)) throw wrongType("concatenate", "an array", parts);
  let length = 0;
  for (let index = 0; index < parts.length; index++) {
    const part: unknown = parts[index];
    checkBytes("concatenate", part);
    length += part.length;
  }
  return length;
}

/**
 * Joins Uint8Arrays into a new plain Uint8Array. The result has its own ArrayBuffer of exactly the
 * right size, which is never part of Node's buffer pool.
 *
 * @throws TypeError if `parts` is not an array of Uint8Arrays.
 * @example
 * ```ts
 * import { concatBytes } from "@isobase/buffer";
 *
 * concatBytes([Uint8Array.of(1), Uint8Array.of(2, 3)]); // => Uint8Array.of(1, 2, 3)
 * ```
 */
export function concatBytes(parts: readonly Uint8Array[]): Bytes {
  const length = totalLengthOf(parts);
  const joined = native.allocateUnfilled(length) ?? new Uint8Array(length);
  for (let index = 0, offset = 0; offset < length; index++) {
    const part = parts[index];
    // A part whose ArrayBuffer has been transferred has length 0, and `set` would throw for it.
    if (part.length > 0) joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
