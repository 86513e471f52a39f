import { viewOf } from "./instance";
import { clamp, toInteger } from "./ranges";

/** Converts a position to an index from 0 to `length`. A negative position counts from the end. */
function resolvePosition(value: unknown, length: number): number {
  const position = toInteger(value);
  return clamp(position < 0 ? position + length : position, length);
}

function subarray(this: Uint8Array, start?: unknown, end: unknown = this.length): Uint8Array {
  const from = resolvePosition(start, this.length);
  return viewOf(this, from, Math.max(from, resolvePosition(end, this.length)));
}

export const viewMethods = { subarray, slice: subarray };
