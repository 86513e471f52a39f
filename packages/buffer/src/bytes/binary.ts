import { ownBytes } from "../platform/page-memory";
import { isArrayBufferLike } from "./guards";

/** Anything that holds bytes: a buffer, shared or not, or a view of one. */
export type Binary = ArrayBufferLike | ArrayBufferView;

/** Whether `value` is a buffer or a view, from any realm. */
export function isBinary(value: unknown): value is Binary {
  return ArrayBuffer.isView(value) || isArrayBufferLike(value);
}

/** The bytes of a view or a whole buffer, to be read, as a plain Uint8Array that shares its memory if it can. */
export function bytesOf(source: Binary): Uint8Array {
  return ownBytes(
    ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source),
  );
}
