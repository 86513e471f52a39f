import { collectionNamedBy, readCollection } from "../formats/tagged-types";
import type { Ancestors } from "./ancestors";
import { Branch } from "./branch";
import { depthLimit } from "./max-depth";
import { isContainer, type Marks, scanDepth, scanLimit, scanTree, type Stop } from "./scan";
import { type Visitor, Walk, type WalkOptions } from "./walk";

/** The rules for restoring values from parsed JSON. It is the counterpart of a `Writer`. */
export interface Reader {
  /** How to spot values that may need decoding, or `undefined` if no value does. */
  marks: Marks | undefined;
  /** Whether an array that starts with a tag, such as `:Map:`, is a collection. */
  readsCollections: boolean;
  /** Decodes a string. A string that has no special meaning is returned unchanged. */
  string(text: string): unknown;
  /** Returns the bytes that an object encodes, or `undefined` for an ordinary object. */
  object?: ((node: object) => Uint8Array | undefined) | undefined;
}

function scan(
  value: unknown,
  depth: number,
  limit: number,
  { marks }: Reader,
  ancestors: Ancestors,
): Stop | undefined {
  if (marks) return scanTree(value, depth, scanLimit(depth, limit), marks, ancestors);
  return isContainer(value)
    ? scanDepth(value, depth, scanLimit(depth, limit), ancestors)
    : undefined;
}

class Decoder implements Visitor {
  readonly walk: Walk;
  private readonly limit: number;

  constructor(
    private readonly reader: Reader,
    options: WalkOptions,
  ) {
    this.walk = new Walk(this, options);
    this.limit = depthLimit(options.maxDepth);
  }

  scan(value: unknown, depth: number, ancestors: Ancestors): Stop | undefined {
    return scan(value, depth, this.limit, this.reader, ancestors);
  }

  visit(value: unknown): unknown {
    if (Array.isArray(value)) {
      const name = this.reader.readsCollections ? collectionNamedBy(value[0]) : undefined;
      return name
        ? new Branch(value.slice(1), (items) => this.collection(name, items), value)
        : new Branch(value);
    }
    const isObject = isContainer(value);
    try {
      if (typeof value === "string") return this.reader.string(value);
      const bytes = isObject ? this.reader.object?.(value) : undefined;
      if (bytes) return bytes;
    } catch (error) {
      throw this.walk.locate(error);
    }
    return isObject ? new Branch(value) : value;
  }

  private collection(name: string, items: readonly unknown[]): unknown {
    try {
      return readCollection(name, items);
    } catch (error) {
      throw this.walk.locate(error);
    }
  }
}

function decode(root: unknown, reader: Reader, options: WalkOptions): unknown {
  const stop = scan(
    root,
    0,
    depthLimit(options.maxDepth),
    reader,
    options.isFresh ? undefined : [],
  );
  return stop ? new Decoder(reader, options).walk.run(root, stop) : root;
}

/**
 * Decodes a tree that belongs to the caller. `root` is not modified, and the result shares the
 * parts of it that needed no change.
 */
export function decodeShared(root: unknown, reader: Reader, maxDepth?: number): unknown {
  return decode(root, reader, { maxDepth, isFresh: false });
}

/** Decodes a tree that `JSON.parse` has just created, and that nobody else uses, in place. */
export function decodeFresh(root: unknown, reader: Reader, maxDepth?: number): unknown {
  return decode(root, reader, { maxDepth, isFresh: true });
}
