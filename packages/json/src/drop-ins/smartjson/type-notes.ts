import { formatInstant } from "../../formats/instant";
import { Branch, type Key } from "../../walk/branch";
import { typeOf } from "../../walk/value-type";
import { Walk } from "../../walk/walk";

/**
 * One entry of a model's `$types` key: the type of a Date, Map or Set, followed by its path in the
 * JSON. For example, `["Set", "tags"]` says that the array at `tags` was a Set.
 */
export type TypeNote = [type: "Date" | "Map" | "Set", ...path: Key[]];

/**
 * Converts the Maps and Sets of a folded model to arrays, and its Dates to strings. For each of them,
 * it appends an entry to `notes`.
 */
export function flatten(folded: object, notes: TypeNote[]): object {
  const walk = new Walk({ visit });

  function visit(value: unknown): unknown {
    const type = typeOf(value);
    if (type === "Date" || type === "Map" || type === "Set") notes.push([type, ...walk.path()]);
    if (type === "Date") return formatInstant(value as Date);
    if (type === "Map" || type === "Set") return new Branch([...(value as Set<unknown>)]);
    const hasMembers = type === "Object" && (value === folded || !("toJSON" in (value as object)));
    return type === "Array" || hasMembers ? new Branch(value as object) : value;
  }

  return walk.run(folded) as object;
}

/**
 * Converts JSON data to a Date, Map or Set. Returns `undefined` if the data does not fit `type`.
 */
export function fromFlat(type: string, value: unknown): object | undefined {
  if (type === "Date" && typeof value === "string")
    return Number.isNaN(Date.parse(value)) ? undefined : new Date(value);
  if (!Array.isArray(value)) return undefined;
  if (type === "Set") return new Set(value);
  return type === "Map" && value.every(Array.isArray) ? new Map(value as never[]) : undefined;
}

/** Restores the Dates, Maps and Sets that `notes` lists, by changing `parsed` in place. */
export function unflatten(parsed: object, notes: unknown): void {
  const throwMismatch = (note: unknown): never => {
    throw new SyntaxError(
      `Cannot enfold: the type note ${JSON.stringify(note)} does not fit the data`,
    );
  };
  for (const note of Array.isArray(notes) ? (notes as TypeNote[]) : throwMismatch(notes)) {
    const [type, ...path] = Array.isArray(note) ? note : throwMismatch(note);
    let parent: Record<Key, unknown> = {};
    let value: unknown = parsed;
    for (const key of path) {
      if (typeof value !== "object" || !value || !Object.hasOwn(value, key)) throwMismatch(note);
      parent = value as typeof parent;
      value = parent[key];
    }
    // JSON writes an invalid Date as null.
    parent[path[path.length - 1]] =
      type === "Date" && value === null
        ? new Date(NaN)
        : (fromFlat(type, value) ?? throwMismatch(note));
  }
}

/**
 * Sorts notes with the longest path first, because a path cannot be followed through a Map or Set
 * that is already restored. Ties are sorted by their text, so that equal models produce the same
 * JSON.
 */
export function innermostFirst(a: TypeNote, b: TypeNote): number {
  return b.length - a.length || (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1);
}
