import type { Bytes } from "@isobase/buffer";
import type { Binary } from "@isobase/buffer/internal";
import { malformed } from "../errors";

/**
 * Returns a value of the named binary type that uses the memory of the given bytes, without
 * copying. The bytes must cover their whole ArrayBuffer.
 */
export function binaryFrom(type: string, { buffer }: Bytes): Binary {
  if (type === "ArrayBuffer") return buffer;
  if (type === "DataView") return new DataView(buffer);
  const Class = (globalThis as unknown as Record<string, Uint8ArrayConstructor | undefined>)[type];
  if (!Class) throw new RangeError(`Cannot read a ${type}: this runtime has no such type`);
  if (buffer.byteLength % Class.BYTES_PER_ELEMENT > 0) throw malformed(type);
  return new Class(buffer);
}
