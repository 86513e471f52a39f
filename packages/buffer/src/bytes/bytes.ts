/**
 * A Uint8Array on a plain ArrayBuffer, as `Blob` and `fetch` want it. This spelling means
 * `Uint8Array<ArrayBuffer>` and also compiles before TypeScript 5.7.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** Any integer, float or BigInt array: every view but DataView. */
export type TypedArray = ArrayBufferView &
  ArrayLike<number | bigint> & { readonly BYTES_PER_ELEMENT: number };

/** Gives back `bytes` if it was filled, and else a copy of the part that was. */
export function trimTo(bytes: Bytes, length: number): Bytes {
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}

/** `bytes` if the range is all of it, and else a plain view, which is quicker to make than a subclass's. */
export function rangeOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  if (end - start === bytes.length) return bytes;
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}
