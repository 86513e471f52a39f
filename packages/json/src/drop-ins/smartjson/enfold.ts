import { formatInstant } from "../../formats/instant";
import { typeOf } from "../../walk/value-type";
import { isPlainObject } from "./deep-copy";
import {
  defineHidden,
  FIELD_TYPES,
  type FieldType,
  isModel,
  type Model,
  UNKNOWN_FIELDS,
} from "./fold-dec";
import { fromFlat } from "./type-notes";

type Data = Record<string, unknown>;

/**
 * Whether `source` has the field. Inherited properties count, as they do in smartjson, except for
 * those of `Object.prototype`.
 */
function has(source: Data, name: string): boolean {
  return Object.hasOwn(source, name) || (name in source && !(name in Object.prototype));
}

function isData(value: unknown): value is Data {
  return typeOf(value) === "Object" && isPlainObject(value as object);
}

function unknownFieldsOf(source: Data, model: Model): string[] {
  return Object.keys(source).filter((name) => !model.saveableProperties?.includes(name));
}

/**
 * Converts `value` to `Class`, the type given to `@foldDec`. If `value` is an array, Set or Map of
 * such values, each member is converted.
 */
function asDeclared(value: unknown, Class: FieldType): unknown {
  const isModelClass = isModel(Class.prototype);
  if (typeOf(value) === "Object") {
    return isModelClass && !isModel(value) ? enfoldNested(Class, value as Data) : value;
  }

  const restored = isModelClass ? undefined : fromFlat(Class.name, value);
  if (restored) return restored;
  const restore = (member: unknown): unknown => asDeclared(member, Class);
  switch (typeOf(value)) {
    case "Array":
      return (value as unknown[]).map(restore);
    case "Set":
      return new Set([...(value as Set<unknown>)].map(restore));
    case "Map":
      return new Map(
        [...(value as Map<unknown, unknown>)].map(([key, member]) => [key, restore(member)]),
      );
    default:
      return value;
  }
}

/** isobase writes a Date in ISO 8601. smartjson uses `toJSON`, which an application may replace. */
function isWrittenDate(text: string): boolean {
  const date = new Date(text);
  return text === formatInstant(date) || JSON.stringify(text) === JSON.stringify(date);
}

/**
 * Restores a field that has no declared type, using its default value `initial` as a hint. The
 * value is converted only if it fits exactly: a model must have every stored field, and a Date
 * needs a string that was written for a Date.
 */
function likeDefault(value: unknown, initial: unknown): unknown {
  if (isModel(initial) && isData(value) && unknownFieldsOf(value, initial).length === 0) {
    return enfoldNested(initial.constructor as FieldType, value);
  }
  const isInstant = typeOf(initial) === "Date" && typeof value === "string" && isWrittenDate(value);
  return isInstant ? new Date(value) : value;
}

/**
 * Restores a nested model. The stored data may come from a subclass with more fields than `Class`
 * has. Those fields are kept in a hidden property, so that saving the model again does not lose
 * them.
 */
function enfoldNested(Class: FieldType, source: Data): Model {
  const model = enfold(Class, source, (value) => value);
  const unknown = unknownFieldsOf(source, model).map((name) => [name, source[name]]);
  if (unknown.length > 0) defineHidden(model, UNKNOWN_FIELDS, Object.fromEntries(unknown));
  return model;
}

/**
 * Creates an instance of `Class`, and sets each `@foldDec` field that `source` has. Each value is
 * passed through `take` first, which can copy it.
 */
export function enfold(Class: FieldType, source: Data, take: (value: unknown) => unknown): Model {
  const model = new Class() as Model;
  for (const name of model.saveableProperties ?? []) {
    if (!has(source, name)) continue;
    const value = take(source[name]);
    const Declared = model[FIELD_TYPES]?.[name]?.();
    model[name] = Declared ? asDeclared(value, Declared) : likeDefault(value, model[name]);
  }
  return model;
}
