import type { Parsed } from "../../platform-types";
import { typeOf } from "../../walk/value-type";
import { flatten, fold, fromFlat, isModel, type Model, type TypeNote, unflatten } from "./fold";
import { FIELD_TYPES, type FieldType } from "./fold-dec";
import { parse, stringify } from "./functions";

/** smartjson ignores a key that is no marked field, so it still reads text that has this one. */
const NOTES_KEY = "$types";

/** `value` as an instance of `Type`, or a collection with each member as one. */
function revive(value: unknown, Type: FieldType | undefined): unknown {
  if (!Type || value == null || isModel(value)) return value;
  if (!isModel(Type.prototype)) {
    const restored = fromFlat(Type.name, value);
    if (restored) return restored;
  }
  const reviveMember = (member: unknown): unknown => revive(member, Type);
  switch (typeOf(value)) {
    case "Array":
      return (value as unknown[]).map(reviveMember);
    case "Set":
      return new Set([...(value as Set<unknown>)].map(reviveMember));
    case "Map":
      return new Map(
        [...(value as Map<unknown, unknown>)].map(([key, member]) => [key, reviveMember(member)]),
      );
    case "Object":
      return isModel(Type.prototype) ? enfold(Type, value as Model) : value;
    default:
      return value;
  }
}

function enfold(Type: FieldType, source: Record<string, unknown>): object {
  const model = new Type() as Model;
  for (const name of model.saveableProperties ?? []) {
    if (!Object.hasOwn(source, name)) continue;
    const initial = model[name];
    const value = fromFlat(typeOf(initial), source[name]) ?? source[name];
    const ModelType = isModel(initial) ? (initial.constructor as FieldType) : undefined;
    model[name] = revive(value, model[FIELD_TYPES]?.[name]?.() ?? ModelType);
  }
  return model;
}

function requireObject(value: unknown): Record<string, unknown> {
  if (typeOf(value) === "Object") return value as Record<string, unknown>;
  throw new TypeError(`Cannot enfold: expected an object, got ${typeOf(value)}`);
}

/** Its constructor may have parameters. It is called with none. */
type ModelClass<Model = Smartjson> = new (...args: Parsed[]) => Model;

/** A base class whose `@foldDec()` fields can be saved and restored. */
export class Smartjson {
  /** A new instance with the marked fields that `source` has. It shares nothing with `source`. */
  static enfoldFromObject<Type extends ModelClass>(this: Type, source: object): InstanceType<Type>;
  static enfoldFromObject<Model extends Smartjson>(this: ModelClass<Model>, source: object): Model;
  static enfoldFromObject(source: object): object {
    return enfold(this, requireObject(fold(source)));
  }

  static enfoldFromJson<Type extends ModelClass>(this: Type, json: string): InstanceType<Type>;
  static enfoldFromJson<Model extends Smartjson>(this: ModelClass<Model>, json: string): Model;
  static enfoldFromJson(json: string): object {
    const source = requireObject(parse(json));
    unflatten(source, source[NOTES_KEY] ?? []);
    return this.enfoldFromObject(source);
  }

  /** The names of the marked fields. */
  declare saveableProperties: string[];

  /** A deep copy of the marked fields, with nested models as plain objects. */
  foldToObject(): Record<string, Parsed> {
    return fold(this) as Record<string, unknown>;
  }

  foldToJson(): string {
    const notes: TypeNote[] = [];
    const flat = flatten(this.foldToObject(), notes);
    if (NOTES_KEY in flat)
      throw new TypeError(`Cannot fold a field named ${NOTES_KEY}: the name is reserved`);
    return stringify(
      notes.length > 0 ? { ...flat, [NOTES_KEY]: notes.sort(innermostFirst) } : flat,
    );
  }
}

/** A total order, so that equal models give the same text. */
function innermostFirst(a: TypeNote, b: TypeNote): number {
  return b.length - a.length || (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
}
