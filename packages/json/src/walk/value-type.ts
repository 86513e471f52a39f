import { isBinary } from "@isobase/buffer/internal";
import { typeName } from "@isobase/core/internal";

/** Every type that holds bytes, by its name. Matching it keeps input from naming any other global. */
const BINARY_TYPE = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView|ArrayBuffer)$/;

/** Built-ins with a method that throws on anything but the real thing. */
const BRANDED_CLASSES = [Date, Number, String, Boolean, BigInt];

export function isBinaryType(type: string): boolean {
  return type === "Uint8Array" || BINARY_TYPE.test(type);
}

export function isBlobType(type: string): boolean {
  return type === "Blob" || type === "File";
}

/**
 * The built-in type that `value` is, such as `Date` or `Uint8Array`: in any realm, and whatever a
 * subclass calls itself. Shared memory counts as an `ArrayBuffer`, and any other object as `Object`.
 */
export function typeOf(value: unknown): string {
  if (typeof value !== "object" || !value) return typeName(value);
  if (Array.isArray(value)) return "Array";
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return "Object";
  if (prototype === Uint8Array.prototype && ArrayBuffer.isView(value)) return "Uint8Array";
  if (ArrayBuffer.isView(value)) return typedArrayName(value) ?? "DataView";
  if (isBinary(value)) return "ArrayBuffer";

  const claimed = typeName(value);
  if (claimed === "File" || isInstance(value, globalThis.File)) return "File";
  if (claimed === "Blob" || isInstance(value, globalThis.Blob)) return "Blob";

  const names = [claimed, rootClassName(value)];
  // A collection has no brand behind a proxy, such as Vue's, but can be iterated there.
  const collection =
    Symbol.iterator in value && [Map, Set].find(({ name }) => names.includes(name));
  if (collection) return collection.name;
  const branded = BRANDED_CLASSES.find(
    (Class) => names.includes(Class.name) && hasBrand(Class, value),
  );
  return branded?.name ?? "Object";
}

function isInstance(value: object, Class: (new (...args: never) => object) | undefined): boolean {
  return Class !== undefined && value instanceof Class;
}

/** What the ancestor class that extends Object directly is called. */
function rootClassName(value: object): string | undefined {
  let root: object | undefined;
  let prototype = Object.getPrototypeOf(value) as object | null;
  while (prototype && Object.getPrototypeOf(prototype)) {
    root = prototype;
    prototype = Object.getPrototypeOf(prototype) as object;
  }
  const name = root?.constructor?.name;
  // A user's class may be named Map, but only the engine's has that for its tag too.
  return (name === "Map" || name === "Set") && typeName(root) !== name ? undefined : name;
}

/** The getter that all typed arrays inherit tells the truth, even where a subclass hides it. */
function typedArrayName(view: ArrayBufferView): string | undefined {
  return Reflect.get(Uint8Array.prototype, Symbol.toStringTag, view);
}

function hasBrand(Class: { prototype: { valueOf(): unknown } }, value: object): boolean {
  try {
    Class.prototype.valueOf.call(value);
    return true;
  } catch {
    return false;
  }
}
