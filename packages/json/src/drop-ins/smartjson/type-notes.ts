import { typeOf } from "../../walk/value-type";
import { type Key, Walk } from "../../walk/walk";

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

/** A total order, so that equal models give the same text. */
export function innermostFirst(a: TypeNote, b: TypeNote): number {
  return b.length - a.length || (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
}
