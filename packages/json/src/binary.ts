import type { Bytes } from "@isobase/buffer";

export type Binary = ArrayBufferView | ArrayBufferLike;

/** Every type that holds bytes, by its name. Matching it keeps input from naming any other global. */
export const BINARY_TYPE = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView|ArrayBuffer)$/;

/** The built-in type's name, in any realm: `Date`, `Uint8Array`, `File`. Shared memory counts as plain. */
export function typeOf(value: unknown): string {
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

export function malformed(type: string): Error {
  return new SyntaxError(`Cannot read a malformed ${type}`);
}

/** A value of one of the binary types, on the memory of `bytes`, which must fill its buffer. */
export function binaryFrom(type: string, { buffer }: Bytes): Binary {
  if (type === "ArrayBuffer") return buffer;
  const Type = (globalThis as unknown as Record<string, Uint8ArrayConstructor | undefined>)[type];
  if (!Type) throw new RangeError(`Cannot read ${type} in this runtime`);
  if (buffer.byteLength % Type.BYTES_PER_ELEMENT) throw malformed(type);
  return new Type(buffer);
}
