/**
 * A Uint8Array whose memory is an ArrayBuffer and not a SharedArrayBuffer, as the types of `Blob`
 * and `fetch` require. It means `Uint8Array<ArrayBuffer>`, but it also compiles before TypeScript
 * 5.7.
 */
export type Bytes = ReturnType<typeof Uint8Array.of>;

/** Any integer, float or BigInt array. This includes every kind of view except DataView. */
export type TypedArray = ArrayBufferView &
  ArrayLike<number | bigint> & { readonly BYTES_PER_ELEMENT: number };

/** Returns a copy of the first `length` bytes, or `bytes` itself if it has no more than that. */
export function trimTo(bytes: Bytes, length: number): Bytes {
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}

/**
 * Returns a view of a range, or `bytes` itself if the range covers all of it. The view is a plain
 * Uint8Array, which is faster to create than the subclass instance that `subarray` would return.
 */
export function rangeOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  if (end - start === bytes.length) return bytes;
  return new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}
