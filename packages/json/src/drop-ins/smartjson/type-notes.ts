import { Branch, type Key } from "../../walk/branch";
import { typeOf } from "../../walk/value-type";
import { Walk } from "../../walk/walk";

/** Where in a folded model's JSON a Date, Map or Set is. */
export type TypeNote = [type: "Date" | "Map" | "Set", ...path: Key[]];

/** Turns the Maps and Sets of a folded model into arrays, and notes where they and its Dates were. */
export function flatten(folded: object, notes: TypeNote[]): object {
  const walk = new Walk({ visit });

  function visit(value: unknown): unknown {
    const type = typeOf(value);
    if (type === "Date" || type === "Map" || type === "Set") notes.push([type, ...walk.path()]);
    if (type === "Map" || type === "Set") return new Branch([...(value as Set<unknown>)]);
    const hasMembers = type === "Object" && (value === folded || !("toJSON" in (value as object)));
    return type === "Array" || hasMembers ? new Branch(value as object) : value;
  }

  return walk.run(folded) as object;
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

/** Inner ones must be restored first. It is a total order, so that equal models give the same text. */
export function innermostFirst(a: TypeNote, b: TypeNote): number {
  return b.length - a.length || (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
}
