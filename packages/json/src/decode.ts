import { malformed } from "./binary";
import { createWalk } from "./walk";

/** How one convention reads what its writer wrote. */
export interface Reader {
  /** Gives back a string that it does not recognise. */
  string: (text: string) => unknown;
  /** The bytes that an object stands for, if it does. */
  object: (node: object) => Uint8Array | undefined;
  /** Whether an array that starts with `:Map:` or `:Set:` is one. */
  collections?: boolean | undefined;
}

/** The value that a parsed tree stands for. It shares what did not change with `root`. */
export function decode(root: unknown, reader: Reader, maxDepth: number | undefined): unknown {
  const [descend, locate] = createWalk(visit, maxDepth);

  function visit(value: unknown): unknown {
    if (typeof value === "string") return reader.string(value);
    if (typeof value !== "object" || !value) return value;
    if (!Array.isArray(value)) return reader.object(value) ?? descend(value);

    const tag: unknown = reader.collections && value[0];
    if (tag !== ":Map:" && tag !== ":Set:") return descend(value);
    const items = descend(value, value.slice(1)) as unknown[];
    if (tag === ":Set:") return new Set(items);
    if (items.every((item) => Array.isArray(item) && item.length === 2))
      return new Map(items as [unknown, unknown][]);
    throw malformed("Map");
  }

  return locate(visit, root);
}
