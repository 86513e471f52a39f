import { codedError } from "../errors";
import { viewOf } from "./instance";
import { clamp, toInteger } from "./ranges";

/** Negative positions count from the end. */
function resolvePosition(value: unknown, length: number): number {
  const position = toInteger(value);
  return clamp(position < 0 ? position + length : position, length);
}

function subarray(this: Uint8Array, start?: unknown, end: unknown = this.length): Uint8Array {
  const from = resolvePosition(start, this.length);
  return viewOf(this, from, Math.max(from, resolvePosition(end, this.length)));
}

function swapping(size: number): (this: Uint8Array) => Uint8Array {
  return function () {
    if (this.length % size > 0) {
      const message = `Cannot swap bytes: length ${this.length} is not a multiple of ${size}`;
      throw codedError(RangeError, "INVALID_BUFFER_SIZE", message);
    }
    for (let start = 0; start < this.length; start += size) {
      for (let low = start, high = start + size - 1; low < high; low++, high--) {
        const byte = this[low];
        this[low] = this[high];
        this[high] = byte;
      }
    }
    return this;
  };
}

export const viewMethods = {
  subarray,
  slice: subarray,
  swap16: swapping(2),
  swap32: swapping(4),
  swap64: swapping(8),
};
