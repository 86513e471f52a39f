import { checkString } from "../validation/checks";
import { compareBytes } from "../plain/compare";
import { compareMethods } from "./compare";
import { copyMethods } from "./copy";
import * as creation from "./create";
import { inspectMethods } from "./inspect";
import { BufferInstance, isBufferInstance } from "./instance";
import { numberMethods } from "./numbers";
import { rawTextMethods } from "./raw-text";
import { searchMethods } from "./search";
import { speciesMethods } from "./species";
import { swapMethods } from "./swap";
import { byteLength, isEncoding, stringLength, textMethods } from "./text";
import { viewMethods } from "./views";

/** Like `Object.assign`, which throws where it would hide a member of a frozen built-in. */
function define(target: object, ...sources: object[]): void {
  for (const source of sources) {
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(source));
  }
}

/**
 * A function and not a class, because old libraries call `Buffer(2)` without `new`, and copy its
 * statics with `for…in`. It shares its prototype with the class that makes the instances.
 */
export function PortableBuffer(
  value: unknown,
  encodingOrOffset?: unknown,
  length?: unknown,
): Uint8Array {
  if (typeof value !== "number") return creation.from(value, encodingOrOffset, length);
  if (typeof encodingOrOffset === "string") checkString("create a buffer from encoded text", value);
  return creation.alloc(value);
}

Object.setPrototypeOf(PortableBuffer, Uint8Array);
Object.defineProperty(PortableBuffer, "name", { value: "Buffer" });
PortableBuffer.prototype = BufferInstance.prototype;
BufferInstance.prototype.constructor = PortableBuffer;

define(PortableBuffer, {
  poolSize: 65_536,
  TYPED_ARRAY_SUPPORT: true,
  from: creation.from,
  of: creation.of,
  alloc: creation.alloc,
  allocUnsafe: creation.allocate,
  allocUnsafeSlow: creation.allocate,
  copyBytesFrom: creation.copyBytesFrom,
  concat: creation.concat,
  compare: compareBytes,
  byteLength,
  stringLength,
  isBuffer: isBufferInstance,
  isEncoding,
});

define(
  BufferInstance.prototype,
  // By this, every copy of the `buffer` package knows a Buffer, and bson knows that it is not on Node.
  { _isBuffer: true },
  compareMethods,
  copyMethods,
  inspectMethods,
  rawTextMethods,
  numberMethods,
  searchMethods,
  speciesMethods(),
  swapMethods,
  textMethods,
  viewMethods,
);

for (const [name, method] of Object.entries(numberMethods)) {
  define(BufferInstance.prototype, { [name.replace("UInt", "Uint")]: method });
}
