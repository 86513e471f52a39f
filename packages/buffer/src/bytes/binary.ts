import { ownBytes } from "../platform/page-memory";
import { isArrayBufferLike } from "./guards";

/** Any value that contains bytes: an ArrayBuffer, a SharedArrayBuffer, or a view of either. */
export type Binary = ArrayBufferLike | ArrayBufferView;

/** Checks whether a value is an ArrayBuffer, a SharedArrayBuffer or a view, from any realm. */
export function isBinary(value: unknown): value is Binary {
  return ArrayBuffer.isView(value) || isArrayBufferLike(value);
}

/**
 * Returns the bytes of a view, or of a whole buffer, as a plain Uint8Array. Use the result only for
 * reading: it usually shares the source's memory, but in a Firefox content script it can be a copy.
 */
export function bytesOf(source: Binary): Uint8Array {
  return ownBytes(
    ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source),
  );
}
