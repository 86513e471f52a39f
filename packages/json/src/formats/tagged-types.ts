// The types that the `rich` option keeps. To add one, add it to a table here, give it a name in
// `typeOf`, and describe it in docs/formats.md. Whatever `write` gives, `read` must take.

import { malformed } from "../errors";
import { Branch } from "../walk/branch";
import { parseInstant } from "./parse-instant";

/** Written as the string `:Name:payload`. */
interface ScalarType<T> {
  /** The payload, or `undefined` for a value that plain JSON holds. */
  write(value: T): string | undefined;
  /** `undefined` if the payload is malformed. */
  read(payload: string): T | undefined;
}

/** Written as the array `[":Name:", …items]`. */
interface CollectionType<T> {
  write(value: T): unknown[];
  /** `undefined` if the items are malformed. */
  read(items: readonly unknown[]): T | undefined;
}

const SCALARS: { Date: ScalarType<Date>; BigInt: ScalarType<bigint>; Number: ScalarType<number> } =
  {
    Date: {
      // A subclass's own methods may give a local time, or anything else.
      write: (date) => String(new Date(Date.prototype.getTime.call(date)).toJSON()),
      read: (payload) => (payload === "null" ? new Date(NaN) : parseInstant(payload)),
    },
    BigInt: {
      write: (integer) => String(BigInt(integer)),
      read: (payload) => (/^-?\d+$/.test(payload) ? BigInt(payload) : undefined),
    },
    Number: {
      write: (number) => (Number.isFinite(Number(number)) ? undefined : String(Number(number))),
      read: (payload) => (String(Number(payload)) === payload ? Number(payload) : undefined),
    },
  };

const COLLECTIONS: {
  Map: CollectionType<Map<unknown, unknown>>;
  Set: CollectionType<Set<unknown>>;
} = {
  Map: {
    write(map) {
      // A subclass may iterate over something other than its entries.
      const items: unknown[] = [...map];
      return items.every(isPair) ? items : [...Map.prototype.entries.call(map)];
    },
    read: (items) => (items.every(isPair) ? new Map(items) : undefined),
  },
  Set: {
    write: (set) => [...set],
    read: (items) => new Set(items),
  },
};

function isPair(item: unknown): item is [unknown, unknown] {
  return Array.isArray(item) && item.length === 2;
}

function lookUp<T>(table: object, name: string): T | undefined {
  return Object.hasOwn(table, name) ? (table as Record<string, T>)[name] : undefined;
}

/** The tagged form of a value of this type, or a branch that ends in it, or `undefined` if it has none. */
export function writeTagged(value: unknown, type: string): unknown {
  const collection = lookUp<CollectionType<unknown>>(COLLECTIONS, type);
  if (collection) {
    const tagged = (items: unknown[]): unknown[] => [`:${type}:`, ...items];
    return new Branch(collection.write(value), tagged, value as object);
  }
  const payload = lookUp<ScalarType<unknown>>(SCALARS, type)?.write(value);
  return payload === undefined ? undefined : `:${type}:${payload}`;
}

/** The value of a tagged string, or `undefined` if no scalar type has this name. */
export function readScalar(type: string, payload: string): unknown {
  const scalar = lookUp<ScalarType<unknown>>(SCALARS, type);
  const value = scalar?.read(payload);
  if (scalar && value === undefined) throw malformed(type);
  return value;
}

/** The name of the collection that an array is, if its first item is such a tag. */
export function collectionNamedBy(first: unknown): string | undefined {
  if (typeof first !== "string" || !first.startsWith(":") || !first.endsWith(":")) return undefined;
  const type = first.slice(1, -1);
  return Object.hasOwn(COLLECTIONS, type) ? type : undefined;
}

export function readCollection(type: string, items: readonly unknown[]): unknown {
  const collection = lookUp<CollectionType<unknown>>(COLLECTIONS, type)!.read(items);
  if (!collection) throw malformed(type);
  return collection;
}
