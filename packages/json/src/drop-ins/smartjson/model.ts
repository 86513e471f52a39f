import type { Parsed } from "../../parsed";
import { typeOf } from "../../walk/value-type";
import { deepCopy } from "./deep-copy";
import { enfold } from "./enfold";
import { fold } from "./fold";
import type { Model } from "./fold-dec";
import { parse, stringify } from "./functions";
import { flatten, innermostFirst, type TypeNote, unflatten } from "./type-notes";

/**
 * The extra key in the JSON of a Smartjson instance. It lists the path and the type of each Date,
 * Map and Set, so that they can be restored. The smartjson package ignores keys that are not
 * `@foldDec` fields, so it can still read JSON that has this key.
 */
const NOTES_KEY = "$types";

function requireObject(value: unknown): Record<string, unknown> {
  // `localStorage.getItem` returns null when nothing is stored yet, so treat that as no fields.
  if (value === null || value === undefined) return {};
  if (typeOf(value) === "Object") return value as Record<string, unknown>;
  throw new TypeError(`Cannot enfold: expected an object, got ${typeOf(value)}`);
}

/** A model class. Its constructor can have parameters, but it is called without arguments. */
type ModelClass<T = Smartjson> = new (...args: Parsed[]) => T;

/**
 * Saves and restores the fields that a subclass marks with `@foldDec()`. Such a subclass is called
 * a model. As in `@push.rocks/smartjson`, to "fold" is to save and to "enfold" is to restore.
 *
 * @example
 * ```ts
 * import { foldDec, Smartjson } from "@isobase/json/smartjson";
 *
 * class Settings extends Smartjson {
 *   @foldDec() theme = "light";
 * }
 *
 * new Settings().foldToJson(); // => '{"theme":"light"}'
 * Settings.enfoldFromJson('{"theme":"dark"}').theme; // => "dark"
 * ```
 */
export class Smartjson {
  /**
   * Creates an instance, and sets each `@foldDec()` field that `source` has. Plain data, bytes and
   * nested models are copied. The constructor is called without arguments.
   *
   * @throws TypeError if `source` is an array, a string or another value that cannot hold fields.
   */
  static enfoldFromObject<Type extends ModelClass>(this: Type, source: object): InstanceType<Type>;
  /**
   * Creates an instance, and sets each `@foldDec()` field that `source` has. Plain data, bytes and
   * nested models are copied. The constructor is called without arguments.
   *
   * @throws TypeError if `source` is an array, a string or another value that cannot hold fields.
   */
  static enfoldFromObject<T extends Smartjson>(this: ModelClass<T>, source: object): T;
  static enfoldFromObject(source: object): object {
    return enfold(this, requireObject(source), (value) => deepCopy(value, "share instances"));
  }

  /**
   * Creates an instance, and sets each `@foldDec()` field that the JSON has. For `null`, every
   * field keeps its default value. The constructor is called without arguments.
   *
   * @throws SyntaxError if the JSON is malformed, or if its `$types` key does not match its data.
   * @throws TypeError if the JSON is neither an object nor `null`.
   */
  static enfoldFromJson<Type extends ModelClass>(
    this: Type,
    json: string | null,
  ): InstanceType<Type>;
  /**
   * Creates an instance, and sets each `@foldDec()` field that the JSON has. For `null`, every
   * field keeps its default value. The constructor is called without arguments.
   *
   * @throws SyntaxError if the JSON is malformed, or if its `$types` key does not match its data.
   * @throws TypeError if the JSON is neither an object nor `null`.
   */
  static enfoldFromJson<T extends Smartjson>(this: ModelClass<T>, json: string | null): T;
  static enfoldFromJson(json: string | null): object {
    const source = requireObject(parse(json));
    unflatten(source, source[NOTES_KEY] ?? []);
    return this.enfoldFromObject(source);
  }

  /** The names of the fields that are marked with `@foldDec()`. */
  declare saveableProperties: string[];

  /**
   * Returns a deep copy of the `@foldDec()` fields, in which nested models are plain objects.
   *
   * @throws TypeError if the fields contain a circular structure.
   */
  foldToObject(): Record<string, Parsed> {
    return fold(this as object as Model) as Record<string, unknown>;
  }

  /**
   * Returns the `@foldDec()` fields as JSON with sorted keys. `enfoldFromJson` restores the bytes,
   * Dates, Maps and Sets in it.
   *
   * @throws TypeError for a circular structure, a BigInt, or a field named `$types`.
   */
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
