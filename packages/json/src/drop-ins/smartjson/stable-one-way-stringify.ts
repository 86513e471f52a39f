import { DEFAULT_MAX_DEPTH } from "../../walk/max-depth";
import { typeOf } from "../../walk/value-type";
import { type StableOptions, stringify } from "./functions";

function withoutHazards(value: unknown, ancestors: Set<unknown>): unknown {
  if (typeof value !== "object" || !value) return value;
  const type = typeOf(value);
  if (type === "Uint8Array" || type === "Date") return value;
  if (ancestors.has(value)) return "__cycle__";
  // What lies deeper is left for `stringify` to refuse.
  if (ancestors.size >= DEFAULT_MAX_DEPTH) return value;

  const copyOf = (key: string | number): unknown => {
    let member: unknown;
    try {
      member = (value as Record<string, unknown>)[key];
    } catch {
      return "__unserializable__";
    }
    return withoutHazards(member, ancestors);
  };
  ancestors.add(value);
  const copy = Array.isArray(value)
    ? value.map((_, index) => copyOf(index))
    : Object.fromEntries(Object.keys(value).map((key) => [key, copyOf(key)]));
  ancestors.delete(value);
  return copy;
}

/** Text for hashing and comparing. A cycle, or a getter that throws, becomes a marker string. */
export function stableOneWayStringify(
  value: unknown,
  keyOrder?: readonly string[] | null,
  options?: StableOptions | null,
): string {
  return stringify(withoutHazards(value, new Set()), keyOrder, options);
}
