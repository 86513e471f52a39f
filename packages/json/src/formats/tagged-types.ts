// The types that the `rich` option keeps. To add a type, add it to a table here, make `typeOf`
// return its name, and describe it in docs/formats.md. `read` must accept everything that `write`
// returns.

import { malformed } from "../errors";
import { Branch } from "../walk/branch";
import { formatInstant, parseInstant } from "./instant";

/** A type that is written as the string `:Name:payload`. */
interface ScalarType<T> {
  /** Returns the payload, or `undefined` if plain JSON can hold the value. */
  write(value: T): string | undefined;
  /** Returns the value, or `undefined` if the payload is malformed. */
  read(payload: string): T | undefined;
}

/** A type that is written as the array `[":Name:", …items]`. */
interface CollectionType<T> {
  write(value: T): unknown[];
  /** Returns the collection, or `undefined` if the items are malformed. */
  read(items: readonly unknown[]): T | undefined;
}

const SCALARS: { Date: ScalarType<Date>; BigInt: ScalarType<bigint>; Number: ScalarType<number> } =
  {
    Date: {
      write: (date) => String(formatInstant(date)),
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

/**
 * Returns the tagged string for a scalar, or a Branch that produces the tagged array for a
 * collection. Returns `undefined` if the value needs no tag.
 */
export function writeTagged(value: unknown, type: string): unknown {
  const collection = lookUp<CollectionType<unknown>>(COLLECTIONS, type);
  if (collection) {
    const tagged = (items: unknown[]): unknown[] => [`:${type}:`, ...items];
    return new Branch(collection.write(value), tagged, value as object);
  }
  const payload = lookUp<ScalarType<unknown>>(SCALARS, type)?.write(value);
  return payload === undefined ? undefined : `:${type}:${payload}`;
}

/** Decodes a tagged string's payload. Returns `undefined` if `type` is not a known scalar type. */
export function readScalar(type: string, payload: string): unknown {
  const scalar = lookUp<ScalarType<unknown>>(SCALARS, type);
  const value = scalar?.read(payload);
  if (scalar && value === undefined) throw malformed(type);
  return value;
}

/** Returns `"Map"` or `"Set"` if `first`, the first item of an array, is the tag of that type. */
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
