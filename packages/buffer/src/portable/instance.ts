import type { Bytes } from "../bytes/bytes";
import { isBuffer } from "../bytes/guards";

/** The class of every portable buffer. buffer.ts gives it its methods and its public face. */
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
 * Takes over bytes that nobody else holds. This measures faster than a copy or a second view, and in
 * Firefox many times as fast as having the class allocate.
 */
export function adopt(bytes: Bytes): BufferInstance {
  return Object.setPrototypeOf(bytes, BufferInstance.prototype) as BufferInstance;
}

/** A buffer on a part of `memory`. On a page's, a content script gets a plain array from the class. */
export function bufferOn(memory: ArrayBufferLike, start: number, length?: number): BufferInstance {
  const view: Bytes = new BufferInstance(memory as ArrayBuffer, start, length);
  return view instanceof BufferInstance ? view : adopt(view);
}

/** A view of a range that is known to be within `bytes`. */
export function viewOf(bytes: ArrayBufferView, start: number, end: number): BufferInstance {
  return bufferOn(bytes.buffer, bytes.byteOffset + start, end - start);
}
