import { isBuffer } from "@isobase/buffer";
import { type Binary, bytesOf } from "@isobase/buffer/internal";
import { typeName } from "@isobase/core/internal";
import { binaryFrom } from "../../formats/binary-types";
import { isBinaryType, typeOf } from "../../walk/value-type";
import { defineHidden, type FieldType, isModel, type Model, UNKNOWN_FIELDS } from "./fold-dec";

/** Whether instances of a user's classes are copied or shared. Models are copied in both cases. */
type Instances = "copy instances" | "share instances";

/** Whether `value` is an object literal or an object without a prototype, from any realm. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Whether the instance seems to have state that copying its properties would lose, such as
 * `#private` fields or the internal slots of a built-in. Private fields cannot be listed, so this
 * searches the source text of its classes for `.#`.
 */
function hasHiddenState(instance: object): boolean {
  if (typeName(instance) !== "Object" || Object.keys(instance).length === 0) return true;
  for (
    let level = instance;
    !isPlainObject(level);
    level = Object.getPrototypeOf(level) as object
  ) {
    const { constructor } = Object.getPrototypeOf(level) as object;
    if (String(constructor).includes(".#")) return true;
  }
  return false;
}

function define(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/** Makes deep copies, also of circular structures. Each copy has the class of its original. */
class Copier {
  private readonly copies = new Map<object, object>();

  constructor(private readonly instances: Instances) {}

  copy(value: unknown): unknown {
    if (typeof value !== "object" || !value) return value;
    return this.copies.get(value) ?? this.copyObject(value, typeOf(value));
  }

  private copyObject(value: object, type: string): object {
    if (isBinaryType(type)) return copyOfBinary(value as Binary, type);
    if (isModel(value)) return this.copyModel(value);
    if (type === "Array") return this.fill(value, new Array((value as unknown[]).length));
    if (isPlainObject(value)) return this.fill(value, {});

    // A Date's, Map's or Set's prototype inherits directly from Object's. A subclass's does not.
    const isSubclass = !isPlainObject(Object.getPrototypeOf(value) as object);
    if (type === "Object" || isSubclass) return this.copyInstance(value);
    if (type === "Date") return new Date(value as Date);
    if (type === "Set") return this.copySet(value as Set<unknown>);
    return type === "Map" ? this.copyMap(value as Map<unknown, unknown>) : value;
  }

  private fill(source: object, target: object): object {
    this.copies.set(source, target);
    for (const [key, member] of Object.entries(source)) define(target, key, this.copy(member));
    return target;
  }

  private copySet(source: Set<unknown>): object {
    const target = new Set();
    this.copies.set(source, target);
    for (const member of source) target.add(this.copy(member));
    return target;
  }

  private copyMap(source: Map<unknown, unknown>): object {
    const target = new Map();
    this.copies.set(source, target);
    for (const [key, member] of source) target.set(this.copy(key), this.copy(member));
    return target;
  }

  private copyInstance(source: object): object {
    if (this.instances === "share instances") return source;
    if (typeName(source) === "RegExp") return new RegExp(source as RegExp);
    if (hasHiddenState(source)) return source;
    const target = this.fill(
      source,
      Object.create(Object.getPrototypeOf(source) as object) as object,
    );
    try {
      // A compiler may have turned private fields into WeakMaps, which `hasHiddenState` cannot see.
      // The copy lacks them, so a `toJSON` that uses them throws, and the original is shared
      // instead.
      (target as { toJSON?(): unknown }).toJSON?.();
      return target;
    } catch {
      this.copies.set(source, source);
      return source;
    }
  }

  /**
   * Copies a model by calling its constructor, because `accessor` fields are stored in private
   * fields that only the constructor creates. If the constructor throws without arguments, the
   * model is shared.
   */
  private copyModel(source: Model): object {
    let target: Model;
    try {
      target = new (source.constructor as FieldType)() as Model;
    } catch {
      return source;
    }
    this.fill(source, target);
    for (const name of source.saveableProperties ?? [])
      Reflect.set(target, name, this.copy(source[name]));
    if (source[UNKNOWN_FIELDS])
      defineHidden(target, UNKNOWN_FIELDS, this.copy(source[UNKNOWN_FIELDS]));
    return target;
  }
}

/** Copies binary data. The copy of a Buffer is a Buffer too. */
function copyOfBinary(value: Binary, type: string): object {
  const copy = binaryFrom(type, bytesOf(value).slice());
  return isBuffer(value)
    ? (Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object) as object)
    : copy;
}

export function deepCopy(value: unknown, instances: Instances): unknown {
  return new Copier(instances).copy(value);
}
