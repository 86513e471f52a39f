import type { Bytes } from "../bytes";
import { isBuffer } from "../guards";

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

/** Takes over bytes that nobody else holds. This measures faster than a copy or a second view. */
export function adopt(bytes: Bytes): BufferInstance {
  return Object.setPrototypeOf(bytes, BufferInstance.prototype) as BufferInstance;
}

/** A view of a range that is known to be within `bytes`. */
export function viewOf(bytes: ArrayBufferView, start: number, end: number): BufferInstance {
  return new BufferInstance(bytes.buffer as ArrayBuffer, bytes.byteOffset + start, end - start);
}
