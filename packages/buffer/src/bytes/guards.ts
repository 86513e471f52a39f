import type { TypedArray } from "./bytes";
import type { IsoBufferInstance } from "../iso-buffer/iso-buffer-types";

/**
 * Checks whether `value` really is an instance of a built-in buffer class, from any realm. The
 * class's `byteLength` getter throws for every other value, even for an object with the same
 * prototype.
 */
function hasBrandOf(type: { prototype: object } | undefined, value: unknown): boolean {
  try {
    return type !== undefined && Reflect.get(type.prototype, "byteLength", value) >= 0;
  } catch {
    return false;
  }
}

/**
 * Rules out most values cheaply, because `hasBrandOf` is slow when it has to catch an exception.
 */
function couldBeArrayBuffer(value: unknown): boolean {
  return (
    typeof value === "object" && !!value && "byteLength" in value && !ArrayBuffer.isView(value)
  );
}

/**
 * Checks whether a value is an ArrayBuffer, even one from another realm such as an iframe. It
 * returns `false` for views, for a SharedArrayBuffer, and for objects that only imitate an
 * ArrayBuffer.
 *
 * @example
 * ```ts
 * import { isArrayBuffer } from "@isobase/buffer";
 *
 * isArrayBuffer(new ArrayBuffer(1)); // => true
 * isArrayBuffer(new Uint8Array(1)); // => false
 * ```
 */
export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return couldBeArrayBuffer(value) && hasBrandOf(ArrayBuffer, value);
}

export function isArrayBufferLike(value: unknown): value is ArrayBufferLike {
  return (
    couldBeArrayBuffer(value) &&
    (hasBrandOf(ArrayBuffer, value) || hasBrandOf(globalThis.SharedArrayBuffer, value))
  );
}

/**
 * Checks whether a value is a Uint8Array, even one from another realm such as an iframe. A Buffer
 * is a Uint8Array too.
 *
 * @example
 * ```ts
 * import { IsoBuffer, isUint8Array } from "@isobase/buffer";
 *
 * isUint8Array(IsoBuffer.from("hi")); // => true
 * isUint8Array([104, 105]); // => false
 * ```
 */
export function isUint8Array(value: unknown): value is Uint8Array {
  // `instanceof` fails for another realm's array, but the built-in `Symbol.toStringTag` getter
  // works.
  return (
    ArrayBuffer.isView(value) &&
    (value instanceof Uint8Array || (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array")
  );
}

/**
 * Checks whether a value is a typed array of any kind, even one from another realm such as an
 * iframe. A DataView is not a typed array.
 *
 * @example
 * ```ts
 * import { isTypedArray } from "@isobase/buffer";
 *
 * isTypedArray(new Float32Array(1)); // => true
 * isTypedArray(new DataView(new ArrayBuffer(1))); // => false
 * ```
 */
export function isTypedArray(value: unknown): value is TypedArray {
  return ArrayBuffer.isView(value) && "BYTES_PER_ELEMENT" in value;
}

/**
 * Checks whether a value is an IsoBuffer, a Node Buffer or a polyfill's Buffer, from any realm. It
 * returns `false` for a plain Uint8Array.
 *
 * @example
 * ```ts
 * import { isBuffer, IsoBuffer } from "@isobase/buffer";
 *
 * isBuffer(IsoBuffer.from("hi")); // => true
 * isBuffer(new Uint8Array(2)); // => false
 * ```
 */
export function isBuffer(value: unknown): value is IsoBufferInstance {
  return isUint8Array(value) && "readUInt8" in value;
}
