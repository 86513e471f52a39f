import { Branch, copyOfObject } from "../../walk/branch";
import { typeOf } from "../../walk/value-type";
import { Walk } from "../../walk/walk";
import { deepCopy, isPlainObject } from "./deep-copy";
import { isModel, type Model, UNKNOWN_FIELDS } from "./fold-dec";

function fieldsOf(model: Model): Record<string, unknown> {
  const marked = (model.saveableProperties ?? []).map((name) => [name, model[name]] as const);
  return Object.fromEntries([...Object.entries(model[UNKNOWN_FIELDS] ?? {}), ...marked]);
}

function visit(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (isModel(value)) return new Branch(fieldsOf(value), undefined, value);

  const type = typeOf(value);
  const collected = (finish?: (items: never[]) => unknown): Branch =>
    new Branch([...(value as Set<unknown>)], finish, value);
  if (type === "Array") return collected();
  if (type === "Map") return collected((items) => new Map(items));
  if (type === "Set") return collected((items) => new Set(items));
  if (type === "Date") return new Date(value as Date);
  return isPlainObject(value)
    ? new Branch(copyOfObject(value), undefined, value)
    : deepCopy(value, "copy instances");
}

/**
 * Returns a deep copy in which every model is replaced by a plain object of its `@foldDec` fields.
 */
export function fold(root: Model): object {
  return new Walk({ visit }).run(root) as object;
}
