import { checkString } from "../checks";
import { compare, compareMethods } from "./compare";
import { copyMethods } from "./copy";
import * as creation from "./create";
import { BufferInstance, isBufferInstance } from "./instance";
import { numberMethods } from "./numbers";
import { searchMethods } from "./search";
import { byteLength, isEncoding, stringLength, textMethods } from "./text";
import { viewMethods } from "./views";

/**
 * A function and not a class, because old libraries call `Buffer(2)` without `new`, and copy its
 * statics with `for…in`. It shares its prototype with the class that makes the instances.
 */
export function PortableBuffer(
  value: unknown,
  encodingOrOffset?: unknown,
  length?: unknown,
): Uint8Array {
  if (typeof encodingOrOffset === "string" && typeof value === "number") {
    checkString("create a buffer from encoded text", value);
  }
  return typeof value === "number"
    ? creation.alloc(value)
    : creation.from(value, encodingOrOffset, length);
}

Object.setPrototypeOf(PortableBuffer, Uint8Array);
Object.defineProperty(PortableBuffer, "name", { value: "Buffer" });

Object.assign(PortableBuffer, {
  poolSize: 65_536,
  from: creation.from,
  of: creation.of,
  alloc: creation.alloc,
  allocUnsafe: creation.allocate,
  allocUnsafeSlow: creation.allocate,
  copyBytesFrom: creation.copyBytesFrom,
  concat: creation.concat,
  compare,
  byteLength,
  stringLength,
  isBuffer: isBufferInstance,
  isEncoding,
  prototype: Object.assign(
    BufferInstance.prototype,
    { constructor: PortableBuffer },
    compareMethods,
    copyMethods,
    numberMethods,
    searchMethods,
    textMethods,
    viewMethods,
  ) as BufferInstance,
});

for (const [name, method] of Object.entries(numberMethods)) {
  Object.assign(BufferInstance.prototype, { [name.replace("UInt", "Uint")]: method });
}
