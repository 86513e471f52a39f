import { rangeOf } from "../bytes/bytes";

/**
 * The number of code units that we pass to `String.fromCharCode` in one call. It is far below every
 * engine's limit on the number of arguments.
 */
export const CHUNK_LENGTH = 4096;

/**
 * Builds a string of `length` code units, one chunk at a time. For each chunk, `fill` receives an
 * array to fill with code units, and the position in the string at which the chunk starts.
 */
export function buildString(
  length: number,
  fill: (units: number[], start: number) => void,
): string {
  let text = "";
  for (let start = 0; start < length; start += CHUNK_LENGTH) {
    const units = new Array<number>(Math.min(length - start, CHUNK_LENGTH));
    fill(units, start);
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

/** Returns a string with one character for each byte. The byte is the character's code. */
export function codesToText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) {
    const chunk: ArrayLike<number> = rangeOf(bytes, at, Math.min(at + CHUNK_LENGTH, bytes.length));
    text += String.fromCharCode.apply(null, chunk as number[]);
  }
  return text;
}
