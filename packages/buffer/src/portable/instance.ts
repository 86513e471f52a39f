import type { Bytes } from "../bytes/bytes";
import { isBuffer } from "../bytes/guards";

/** The class of every portable buffer. buffer.ts adds its methods and its public constructor. */
export class BufferInstance extends Uint8Array {
  /** The deprecated name of `buffer`. */
  get parent(): ArrayBuffer | undefined {
    return ArrayBuffer.isView(this) ? this.buffer : undefined;
  }

  /** The deprecated name of `byteOffset`. */
  get offset(): number | undefined {
    return ArrayBuffer.isView(this) ? this.byteOffset : undefined;
  }
}

export function isBufferInstance(value: unknown): boolean {
  return value instanceof BufferInstance || isBuffer(value);
}

/**
 * Turns a Uint8Array into a buffer by changing its prototype, so nothing else may refer to the
 * array. This is faster than a copy or a second view. In Firefox it is also many times faster than
 * `new BufferInstance(size)`.
 */
export function adopt(bytes: Bytes): BufferInstance {
  return Object.setPrototypeOf(bytes, BufferInstance.prototype) as BufferInstance;
}

/**
 * Creates a buffer that shares a part of `memory`. In a Firefox content script, the constructor
 * returns a plain Uint8Array if the memory belongs to the page, so we then set the prototype
 * ourselves. See platform/page-memory.ts.
 */
export function bufferOn(memory: ArrayBufferLike, start: number, length?: number): BufferInstance {
  const view: Bytes = new BufferInstance(memory as ArrayBuffer, start, length);
  return view instanceof BufferInstance ? view : adopt(view);
}

/** Creates a buffer that shares a range of `bytes`. The caller must have checked the range. */
export function viewOf(bytes: ArrayBufferView, start: number, end: number): BufferInstance {
  return bufferOn(bytes.buffer, bytes.byteOffset + start, end - start);
}
