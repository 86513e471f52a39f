import { DEFAULT_MAX_DEPTH } from "../../walk/max-depth";
import { typeOf } from "../../walk/value-type";
import { type StableOptions, stringify } from "./functions";

function copyWithMarkers(value: unknown, ancestors: Set<unknown>): unknown {
  if (typeof value !== "object" || !value) return value;
  const type = typeOf(value);
  if (type === "Uint8Array" || type === "Date") return value;
  if (ancestors.has(value)) return "__cycle__";
  // Stop copying at the depth limit. `stringify` then throws its RangeError for this value.
  if (ancestors.size >= DEFAULT_MAX_DEPTH) return value;

  const copyOf = (key: string | number): unknown => {
    let member: unknown;
    try {
      member = (value as Record<string, unknown>)[key];
    } catch {
      return "__unserializable__";
    }
    return copyWithMarkers(member, ancestors);
  };
  ancestors.add(value);
  const copy = Array.isArray(value)
    ? value.map((_, index) => copyOf(index))
    : Object.fromEntries(Object.keys(value).map((key) => [key, copyOf(key)]));
  ancestors.delete(value);
  return copy;
}

/**
 * Converts a value to JSON with sorted keys, for hashing or comparing. A circular reference is
 * written as `"__cycle__"`, and a getter that throws as `"__unserializable__"`, so the value cannot
 * always be restored from the result.
 *
 * @param keyOrder Keys to write first, in this order.
 * @throws TypeError for a BigInt, or RangeError for nesting deeper than 1,000 levels.
 * @example
 * ```ts
 * import { stableOneWayStringify } from "@isobase/json/smartjson";
 *
 * const node: Record<string, unknown> = { id: 1 };
 * node.self = node;
 * stableOneWayStringify(node); // => '{"id":1,"self":"__cycle__"}'
 * ```
 */
export function stableOneWayStringify(
  value: unknown,
  keyOrder?: readonly string[] | null,
  options?: StableOptions | null,
): string {
  return stringify(copyWithMarkers(value, new Set()), keyOrder, options);
}
