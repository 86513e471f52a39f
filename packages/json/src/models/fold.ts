import { type Binary, BINARY_TYPE, binaryFrom, bytesOf, typeOf } from "../binary";
import { createWalk, type Key } from "../walk";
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
  const [descend] = createWalk(visit);

  function visit(value: unknown): unknown {
    if (typeof value !== "object" || !value) return value;
    if (isModel(value)) return descend(value, fieldsOf(value));
    if (Array.isArray(value)) return descend(value, [...(value as unknown[])]);

    const type = typeOf(value);
    const members = (): never[] => descend(value, [...(value as Set<unknown>)]) as never[];
    if (type === "Map") return new Map(members());
    if (type === "Set") return new Set(members());
    if (type === "Date") return new Date(value as Date);
    if (BINARY_TYPE.test(type)) return binaryFrom(type, bytesOf(value as Binary).slice());
    // Other classes may have private state, which a copy would lose.
    const prototype: unknown = Object.getPrototypeOf(value);
    const isPlain = !prototype || !Object.getPrototypeOf(prototype);
    return isPlain ? descend(value, { ...value }) : value;
  }

  return visit(root);
}

/** Where in a folded model's JSON a Date, Map or Set is. Inner ones are listed before outer ones. */
export type TypeNote = [type: "Date" | "Map" | "Set", ...path: Key[]];

/** Turns the Maps and Sets of a folded model into arrays, and notes where they and its Dates were. */
export function flatten(folded: object, notes: TypeNote[]): object {
  const path: Key[] = [];
  const [descend] = createWalk((value, key) => {
    const type = typeOf(value);
    path.push(key);
    if (type === "Map" || type === "Set") value = descend([...(value as Set<unknown>)]);
    else if (type === "Array" || (type === "Object" && !("toJSON" in (value as object))))
      value = descend(value as object);
    if (type === "Date" || type === "Map" || type === "Set") notes.push([type, ...path]);
    path.pop();
    return value;
  });
  return descend(folded);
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
