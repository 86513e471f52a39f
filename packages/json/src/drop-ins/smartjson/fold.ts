import { typeOf } from "../../walk/value-type";
import { copyOfObject, Walk } from "../../walk/walk";
import { deepCopy, isPlainObject } from "./deep-copy";
import { isModel, type Model, UNKNOWN_FIELDS } from "./fold-dec";

function fieldsOf(model: Model): Record<string, unknown> {
  const marked = (model.saveableProperties ?? []).map((name) => [name, model[name]] as const);
  return Object.fromEntries([...Object.entries(model[UNKNOWN_FIELDS] ?? {}), ...marked]);
}

/** A deep copy in which every model is a plain object of its marked fields. */
export function fold(root: Model): object {
  const walk = new Walk({ visit });

  function visit(value: unknown): unknown {
    if (typeof value !== "object" || !value) return value;
    if (isModel(value)) return walk.members(fieldsOf(value), value);

    const type = typeOf(value);
    const members = (): never[] => walk.items([...(value as Set<unknown>)], value) as never[];
    if (type === "Array") return members();
    if (type === "Map") return new Map(members());
    if (type === "Set") return new Set(members());
    if (type === "Date") return new Date(value as Date);
    return isPlainObject(value)
      ? walk.members(copyOfObject(value), value)
      : deepCopy(value, "copy instances");
  }

  return visit(root) as object;
}
