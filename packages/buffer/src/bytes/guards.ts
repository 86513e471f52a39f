import type { TypedArray } from "./bytes";
import type { IsoBufferInstance } from "../iso-buffer/iso-buffer-types";

/** The `byteLength` getter of a buffer class throws on anything else, look-alikes included. */
function hasBrandOf(type: { prototype: object } | undefined, value: unknown): boolean {
  try {
    return type !== undefined && Reflect.get(type.prototype, "byteLength", value) >= 0;
  } catch {
    return false;
  }
}

/** Spares most values the exception that a failed brand check costs. */
function couldBeArrayBuffer(value: unknown): boolean {
  return (
    typeof value === "object" && !!value && "byteLength" in value && !ArrayBuffer.isView(value)
  );
}

/** Whether `value` is an ArrayBuffer from any realm. Views, look-alikes and shared memory are not. */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return couldBeArrayBuffer(value) && hasBrandOf(ArrayBuffer, value);
}

export function isArrayBufferLike(value: unknown): value is ArrayBufferLike {
  return (
    couldBeArrayBuffer(value) &&
    (hasBrandOf(ArrayBuffer, value) || hasBrandOf(globalThis.SharedArrayBuffer, value))
  );
}

/** Whether `value` is a Uint8Array from any realm. Buffers are. */
export function isUint8Array(value: unknown): value is Uint8Array {
  // Every typed array inherits this tag from a getter that tells the truth across realms.
  return (
    ArrayBuffer.isView(value) &&
    (value instanceof Uint8Array || (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array")
  );
}

/** Whether `value` is a typed array of any kind from any realm. A DataView is not. */
export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && "BYTES_PER_ELEMENT" in value;
}

/** Whether `value` is an IsoBuffer or a Node Buffer from any realm. A plain Uint8Array is not. */
export function isBuffer(value: unknown): value is IsoBufferInstance {
  return isUint8Array(value) && "readUInt8" in value;
}
