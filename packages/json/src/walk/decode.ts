import { collectionNamedBy, readCollection } from "../formats/tagged-types";
import type { Ancestors } from "./ancestors";
import { Branch } from "./branch";
import { depthLimit } from "./max-depth";
import { isContainer, type Marks, scanDepth, scanLimit, scanTree, type Stop } from "./scan";
import { type Visitor, Walk, type WalkOptions } from "./walk";

/** How one convention reads what its writer wrote. */
export interface Reader {
  /** Absent if everything stands for itself. */
  marks: Marks | undefined;
  /** Whether an array that starts with a tag, such as `:Map:`, is a collection. */
  readsCollections: boolean;
  /** Gives back a string that it does not recognise. */
  string(text: string): unknown;
  /** The bytes that an object stands for, if it does. */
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

/** The value that a user's tree stands for. It shares what did not change with `root`. */
export function decodeShared(root: unknown, reader: Reader, maxDepth?: number): unknown {
  return decode(root, reader, { maxDepth, isFresh: false });
}

/** The same for a tree that is straight from `JSON.parse`, which is changed in place. */
export function decodeFresh(root: unknown, reader: Reader, maxDepth?: number): unknown {
  return decode(root, reader, { maxDepth, isFresh: true });
}
