import { isBuffer } from "@isobase/buffer";
import { type Binary, bytesOf } from "@isobase/buffer/internal";
import { typeName } from "@isobase/core/internal";
import { binaryFrom } from "../../formats/binary-types";
import { isBinaryType, typeOf } from "../../walk/value-type";
import { defineHidden, type FieldType, isModel, type Model, UNKNOWN_FIELDS } from "./fold-dec";

/** Whether an instance of a user's class, other than a model, is copied too or stays shared. */
type Instances = "copy instances" | "share instances";

/** An object literal or a dictionary, from any realm. */
export function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Whether a copy of its own fields would lack something: private fields, or an engine's slots. */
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

/** Copies a value and all that it holds, cycles included. Whatever is copied keeps its class. */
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

    // A built-in's own prototype comes straight after Object's. A subclass's does not.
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
      // Private fields that a compiler has turned into WeakMaps show only when they are missed.
      (target as { toJSON?(): unknown }).toJSON?.();
      return target;
    } catch {
      this.copies.set(source, source);
      return source;
    }
  }

  /** By its constructor, since an `accessor` field is private. One that needs arguments stays shared. */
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

/** A Buffer stays a Buffer. */
function copyOfBinary(value: Binary, type: string): object {
  const copy = binaryFrom(type, bytesOf(value).slice());
  return isBuffer(value)
    ? (Object.setPrototypeOf(copy, Object.getPrototypeOf(value) as object) as object)
    : copy;
}

export function deepCopy(value: unknown, instances: Instances): unknown {
  return new Copier(instances).copy(value);
}
