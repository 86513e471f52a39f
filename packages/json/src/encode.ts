import { BINARY_TYPE, isBlobType, typeOf } from "./binary";
import { createWalk, type Key, refuse } from "./walk";

/** How one convention writes what JSON has no form for. */
export interface Writer {
  /** Escapes a user's string, if the reader could mistake it. */
  string: (text: string) => string;
  /** The form of a view, an ArrayBuffer or a Blob; or false, to leave it to native JSON. */
  binary: (value: object, type: string) => unknown;
  /** Sees each object after its children, and may refuse or replace it. */
  object?: ((node: object) => object) | undefined;
}

export interface EncodeOptions {
  /** Keeps Dates, BigInts, Maps, Sets and non-finite numbers. Give it when reading too. */
  rich?: boolean | undefined;
  /** Orders keys, so that equal data gives the same text. */
  sortKeys?: boolean | undefined;
  /** How many arrays and objects may be nested. 1,000 by default, and 2,000 at most. */
  maxDepth?: number | undefined;
}

type WithToJson = { toJSON?: (key: string) => unknown };

type ModernJson = { isRawJSON?(value: unknown): boolean };

/** A tree that native JSON writes as `writer` wants. It shares what did not change with `root`. */
export function encode(
  root: unknown,
  writer: Writer,
  { rich, sortKeys, maxDepth }: EncodeOptions,
): unknown {
  const [descend, locate] = createWalk(visit, maxDepth);

  /** `key` is absent for the result of a `toJSON`, whose own `toJSON` native JSON would not call. */
  function visit(value: unknown, key?: Key): unknown {
    if (typeof value === "string") return writer.string(value);
    const isPlain =
      Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);
    const type = isPlain ? "" : typeOf(value);
    if (rich) {
      if (type === "Map" || type === "Set") {
        return [
          `:${type}:`,
          ...(descend(value as object, [...(value as Set<unknown>)]) as unknown[]),
        ];
      }
      if (type === "Date") return `:${type}:${(value as Date).toJSON()}`;
      if (type === "BigInt" || (type === "Number" && !isFinite(value as number)))
        return `:${type}:${value as number}`;
    }
    const written =
      type &&
      (BINARY_TYPE.test(type) || isBlobType(type)) &&
      locate(writer.binary, value as object, type);
    if (written) return written;

    const toJson = (value as WithToJson | null)?.toJSON;
    if (typeof toJson === "function" && key !== undefined)
      return visit(toJson.call(value, `${key}`));
    if (typeof value === "function") return undefined;
    if (type === "BigInt") locate(refuse, "a BigInt without the rich option");
    if (type === "String") return writer.string(`${value as string}`);
    if (typeof value !== "object" || !value || type === "Number" || type === "Boolean")
      return value;
    if (type && (JSON as ModernJson).isRawJSON?.(value)) return value;

    let node = descend(value);
    if (Array.isArray(node)) return toJson ? [...(node as unknown[])] : node;
    if (typeof toJson === "function") node = { ...node, toJSON: undefined };
    if (sortKeys)
      node = Object.fromEntries(Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1)));
    return writer.object ? locate(writer.object, node) : node;
  }

  return visit(root, "");
}
