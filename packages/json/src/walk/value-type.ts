import { isBinary } from "@isobase/buffer/internal";
import { typeName } from "@isobase/core/internal";

/**
 * Matches the names of the binary types. A name from the input is looked up on `globalThis`, so
 * this check also stops the input from naming any other global.
 */
const BINARY_TYPE = /^((Big)?(Int|Uint|Float)\d+(Clamped)?Array|DataView|ArrayBuffer)$/;

/**
 * Built-in classes whose `valueOf` throws unless it is called on a real instance (a brand check).
 */
const BRANDED_CLASSES = [Date, Number, String, Boolean, BigInt];

export function isBinaryType(type: string): boolean {
  return type === "Uint8Array" || BINARY_TYPE.test(type);
}

export function isBlobType(type: string): boolean {
  return type === "Blob" || type === "File";
}

/**
 * Returns the name of the built-in type that `value` has, such as `Date` or `Uint8Array`. It works
 * for values from another realm, and for subclasses that change `Symbol.toStringTag`. A
 * SharedArrayBuffer counts as `ArrayBuffer`, and an object of any unlisted type as `Object`.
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
  // A Map or Set behind a Proxy, such as Vue's reactive ones, fails a brand check but can still be
  // iterated. So these two are recognised by name.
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

/** Returns the name of the base class of `value`, which is the one that extends Object directly. */
function rootClassName(value: object): string | undefined {
  let root: object | undefined;
  let prototype = Object.getPrototypeOf(value) as object | null;
  while (prototype && Object.getPrototypeOf(prototype)) {
    root = prototype;
    prototype = Object.getPrototypeOf(prototype) as object;
  }
  const name = root?.constructor?.name;
  // A user's class can be named Map too, but only the built-in one also has "Map" as its string
  // tag.
  return (name === "Map" || name === "Set") && typeName(root) !== name ? undefined : name;
}

/**
 * Calls the built-in `Symbol.toStringTag` getter, which is right even if a subclass overrides it.
 */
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
