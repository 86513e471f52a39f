import type { Bytes } from "../bytes";
import { isBuffer } from "../guards";

/** V8 keeps arrays up to this size on its heap, where a copy is cheaper than asking for `buffer`. */
const MAX_ON_HEAP_BYTES = 64;

/** The class of every portable buffer. buffer.ts gives it its methods and its public face. */
export class BufferInstance extends Uint8Array {
  /** The deprecated name of `buffer`. */
  get parent(): ArrayBuffer {
    return this.buffer;
  }
}

export function isBufferInstance(value: unknown): boolean {
  return value instanceof BufferInstance || isBuffer(value);
}

/** Takes over bytes that nobody else holds. */
export function adopt(bytes: Bytes): BufferInstance {
  return bytes.length > MAX_ON_HEAP_BYTES
    ? new BufferInstance(bytes.buffer)
    : new BufferInstance(bytes);
}

/** A view of a range that is known to be within `bytes`. */
export function viewOf(bytes: ArrayBufferView, start: number, end: number): BufferInstance {
  return new BufferInstance(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, end - start);
}
