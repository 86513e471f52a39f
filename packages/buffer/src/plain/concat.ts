import type { Bytes } from "../bytes/bytes";
import { checkBytes } from "../validation/checks";
import { wrongType } from "../validation/errors";
import * as native from "../platform/native";

/** The count of bytes in `parts`, after a check that it is an array of Uint8Arrays. */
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
 * The parts in turn, in a new plain Uint8Array that owns exactly its memory, and never Node's pool.
 *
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
    // An empty part may be one whose memory has been transferred, which `set` refuses.
    if (part.length > 0) joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}
