import { type Bytes, isUint8Array } from "@isobase/buffer";

export type Binary = ArrayBufferView | ArrayBufferLike;

/** Every type that holds bytes, by its name. Matching it keeps input from naming any other global. */
export const BINARY_TYPE =
  /^((Big(Int|Uint)64|(Int|Uint)(8|16|32)|Uint8Clamped|Float(16|32|64))Array|DataView|ArrayBuffer)$/;

/** The built-in type's name, in any realm: `Date`, `Uint8Array`, `File`. Shared memory counts as plain. */
export function typeOf(value: unknown): string {
  if (isUint8Array(value)) return "Uint8Array";
  return Object.prototype.toString.call(value).slice("[object ".length, -1).replace("Shared", "");
}

export function isBlobType(type: string): boolean {
  return type === "Blob" || type === "File";
}

/** The value's own bytes, sharing its memory. */
export function bytesOf(value: Binary): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

/** A value of one of the binary types, on the memory of `bytes`, which must fill its buffer. */
export function binaryFrom(type: string, { buffer }: Bytes): Binary {
  if (type === "ArrayBuffer") return buffer;
  const Type = (globalThis as unknown as Record<string, Uint8ArrayConstructor | undefined>)[type];
  if (!Type) throw new RangeError(`Cannot read ${type}: this runtime has none`);
  if (buffer.byteLength % Type.BYTES_PER_ELEMENT > 0) {
    throw new SyntaxError(`Cannot read ${type}: its last element is cut short`);
  }
  return new Type(buffer);
}
