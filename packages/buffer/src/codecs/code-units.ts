import { rangeOf } from "../bytes/bytes";

/** How many code units go to `String.fromCharCode` at once: far below any engine's argument limit. */
export const CHUNK_LENGTH = 4096;

/**
 * A string of `length` code units, made in chunks. `fill` gets an array to fill, and the position of
 * its first element in the string.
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

/** A string with a character for each byte. */
export function codesToText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK_LENGTH) {
    const chunk: ArrayLike<number> = rangeOf(bytes, at, Math.min(at + CHUNK_LENGTH, bytes.length));
    text += String.fromCharCode.apply(null, chunk as number[]);
  }
  return text;
}
