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

/**
 * Copies members as `Object.assign` does, but by defining them. Assigning a member such as
 * `toString` would throw if the built-in prototype that also has that member is frozen.
 */
function define(target: object, ...sources: object[]): void {
  for (const source of sources) {
    Object.defineProperties(target, Object.getOwnPropertyDescriptors(source));
  }
}

/**
 * The Buffer constructor for runtimes other than Node. It is a function and not a class, because
 * old libraries call `Buffer(2)` without `new`, and copy its static methods with `for…in`. It has
 * the same `prototype` as `BufferInstance`, which is the class that really creates the buffers.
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
  // The `buffer` package (version 6) recognises a Buffer by this flag, as polyfill.test.ts shows.
  // bson reads the flag to detect that it is not running on Node.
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
