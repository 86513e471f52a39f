import { checkBytes } from "../validation/checks";
import { wrongType } from "../validation/errors";
import { type Direction, findBytes } from "./find";

/** As Buffer takes the place to search from. It may lie outside the bytes, on either side. */
export function startOf(from: unknown, length: number, direction: Direction): number {
  const whole = direction > 0 ? 0 : length;
  if (from === undefined) return whole;
  const start = Math.trunc(from as number);
  if (Number.isNaN(start)) return whole;
  // Adding zero turns -0 into 0.
  return start + (start < 0 ? length : 0);
}

export function searchBytes(
  bytes: Uint8Array,
  needle: Uint8Array,
  from: unknown,
  direction: Direction,
): number {
  const last = bytes.length - needle.length;
  const wanted = startOf(from, bytes.length, direction);
  if (needle.length === 0) return Math.min(Math.max(wanted, 0), last);
  const start = direction > 0 ? Math.max(wanted, 0) : Math.min(wanted, last);
  return start >= 0 && start <= last ? findBytes(bytes, needle, start, direction, 1) : -1;
}

function checkSearch(bytes: unknown, needle: unknown, from: unknown): void {
  checkBytes("search", bytes);
  checkBytes("search", needle);
  if (from !== undefined && typeof from !== "number") throw wrongType("search", "a number", from);
}

/**
 * Where `needle` first starts in `bytes`, at `from` or after, or else -1. A negative `from` counts from
 * the end. It takes linear time on any input.
 *
 * @example
 * ```ts
 * import { encodeUtf8, indexOfBytes } from "@isobase/buffer";
 *
 * indexOfBytes(encodeUtf8("a: 1\r\n\r\nbody"), encodeUtf8("\r\n\r\n")); // => 4
 * ```
 */
export function indexOfBytes(bytes: Uint8Array, needle: Uint8Array, from?: number): number {
  checkSearch(bytes, needle, from);
  return searchBytes(bytes, needle, from, 1);
}

/** Where `needle` last starts in `bytes`, at `from` or before, or else -1. See {@link indexOfBytes}. */
export function lastIndexOfBytes(bytes: Uint8Array, needle: Uint8Array, from?: number): number {
  checkSearch(bytes, needle, from);
  return searchBytes(bytes, needle, from, -1);
}
