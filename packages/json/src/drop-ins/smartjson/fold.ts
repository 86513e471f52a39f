import { type Binary, bytesOf } from "@isobase/buffer/internal";
import { binaryFrom } from "../../formats/binary-types";
import { isBinaryType, typeOf } from "../../walk/value-type";
import { type Key, Walk } from "../../walk/walk";
import type { FieldRegistry } from "./fold-dec";

export type Model = FieldRegistry & Record<string, unknown>;

export function isModel(value: unknown): value is Model {
  return typeof (value as Partial<Model> | null)?.foldToObject === "function";
}

function fieldsOf(model: Model): Record<string, unknown> {
  return Object.fromEntries((model.saveableProperties ?? []).map((name) => [name, model[name]]));
}

/** A deep copy in which every model is a plain object of its marked fields. */
export function fold(root: unknown): unknown {
  const walk = new Walk({ visit });

  function visit(value: unknown): unknown {
    if (typeof value !== "object" || !value) return value;
    if (isModel(value)) return walk.members(fieldsOf(value), value);
    if (Array.isArray(value)) return walk.items([...(value as unknown[])], value);

    const type = typeOf(value);
    const members = (): never[] => walk.items([...(value as Set<unknown>)], value) as never[];
    if (type === "Map") return new Map(members());
    if (type === "Set") return new Set(members());
    if (type === "Date") return new Date(value as Date);
    if (isBinaryType(type)) return binaryFrom(type, bytesOf(value as Binary).slice());
    // Other classes may have private state, which a copy would lose.
    const prototype: unknown = Object.getPrototypeOf(value);
    const isPlain = !prototype || !Object.getPrototypeOf(prototype);
    return isPlain ? walk.members({ ...value }, value) : value;
  }

  return visit(root);
}

/** Where in a folded model's JSON a Date, Map or Set is. Inner ones are listed before outer ones. */
export type TypeNote = [type: "Date" | "Map" | "Set", ...path: Key[]];

/** Turns the Maps and Sets of a folded model into arrays, and notes where they and its Dates were. */
export function flatten(folded: object, notes: TypeNote[]): object {
  const path: Key[] = [];
  const walk = new Walk({ visit });

  function flatFormOf(value: unknown, type: string): unknown {
    if (type === "Array") return walk.items(value as unknown[]);
    if (type === "Map" || type === "Set") return walk.items([...(value as Set<unknown>)]);
    return type === "Object" && !("toJSON" in (value as object))
      ? walk.members(value as object)
      : value;
  }

  function visit(value: unknown, key: Key): unknown {
    const type = typeOf(value);
    path.push(key);
    const flat = flatFormOf(value, type);
    if (type === "Date" || type === "Map" || type === "Set") notes.push([type, ...path]);
    path.pop();
    return flat;
  }

  return walk.members(folded);
}

/** The Date, Map or Set that JSON data stands for, or `undefined` if it has another shape. */
export function fromFlat(type: string, value: unknown): object | undefined {
  if (type === "Date" && typeof value === "string")
    return Number.isNaN(Date.parse(value)) ? undefined : new Date(value);
  if (!Array.isArray(value)) return undefined;
  if (type === "Set") return new Set(value);
  return type === "Map" && value.every(Array.isArray) ? new Map(value as never[]) : undefined;
}

/** Undoes `flatten`, in place. */
export function unflatten(parsed: object, notes: unknown): void {
  const refuse = (note: unknown): never => {
    throw new SyntaxError(
      `Cannot enfold: the type note ${JSON.stringify(note)} does not fit the data`,
    );
  };
  for (const note of Array.isArray(notes) ? (notes as TypeNote[]) : refuse(notes)) {
    const [type, ...path] = Array.isArray(note) ? note : refuse(note);
    let parent: Record<Key, unknown> = {};
    let value: unknown = parsed;
    for (const key of path) {
      if (typeof value !== "object" || !value || !Object.hasOwn(value, key)) refuse(note);
      parent = value as typeof parent;
      value = parent[key];
    }
    // JSON has null for an invalid Date.
    parent[path[path.length - 1]] =
      type === "Date" && value === null ? new Date(NaN) : (fromFlat(type, value) ?? refuse(note));
  }
}
