import type { Parsed } from "../../parsed";
import { typeOf } from "../../walk/value-type";
import { deepCopy } from "./deep-copy";
import { enfold } from "./enfold";
import { fold } from "./fold";
import type { Model } from "./fold-dec";
import { parse, stringify } from "./functions";
import { flatten, innermostFirst, type TypeNote, unflatten } from "./type-notes";

/** smartjson ignores a key that is no marked field, so it still reads text that has this one. */
const NOTES_KEY = "$types";

function requireObject(value: unknown): Record<string, unknown> {
  // As from `localStorage.getItem`, when nothing is stored yet.
  if (value === null || value === undefined) return {};
  if (typeOf(value) === "Object") return value as Record<string, unknown>;
  throw new TypeError(`Cannot enfold: expected an object, got ${typeOf(value)}`);
}

/** Its constructor may have parameters. It is called with none. */
type ModelClass<T = Smartjson> = new (...args: Parsed[]) => T;

/** A base class whose `@foldDec()` fields can be saved and restored. */
export class Smartjson {
  /** A new instance with the marked fields that `source` has. Data, bytes and models in them are copied. */
  static enfoldFromObject<Type extends ModelClass>(this: Type, source: object): InstanceType<Type>;
  static enfoldFromObject<T extends Smartjson>(this: ModelClass<T>, source: object): T;
  static enfoldFromObject(source: object): object {
    return enfold(this, requireObject(source), (value) => deepCopy(value, "share instances"));
  }

  /** A new instance with the marked fields that the text has. */
  static enfoldFromJson<Type extends ModelClass>(
    this: Type,
    json: string | null,
  ): InstanceType<Type>;
  static enfoldFromJson<T extends Smartjson>(this: ModelClass<T>, json: string | null): T;
  static enfoldFromJson(json: string | null): object {
    const source = requireObject(parse(json));
    unflatten(source, source[NOTES_KEY] ?? []);
    return this.enfoldFromObject(source);
  }

  /** The names of the marked fields. */
  declare saveableProperties: string[];

  /** A deep copy of the marked fields, with nested models as plain objects. */
  foldToObject(): Record<string, Parsed> {
    return fold(this as object as Model) as Record<string, unknown>;
  }

  /** The marked fields as JSON with sorted keys. Bytes, Dates, Maps and Sets survive. */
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
