import { collectionNamedBy, readCollection } from "../formats/tagged-types";
import { depthLimit } from "./max-depth";
import { type Marks, needsNoDecoding } from "./scan";
import { type Visitor, Walk } from "./walk";

/** How one convention reads what its writer wrote. */
export interface Reader {
  marks: Marks;
  /** Whether an array that starts with a tag, such as `:Map:`, is a collection. */
  readsCollections: boolean;
  /** Gives back a string that it does not recognise. */
  string(text: string): unknown;
  /** The bytes that an object stands for, if it does. */
  object?: ((node: object) => Uint8Array | undefined) | undefined;
}

class Decoder implements Visitor {
  private readonly walk: Walk;
  private readonly scanAncestors: object[] = [];

  constructor(
    private readonly reader: Reader,
    maxDepth: number | undefined,
  ) {
    this.walk = new Walk(this, maxDepth);
  }

  canSkip(value: unknown, levels: number): boolean {
    return needsNoDecoding(value, levels, this.reader.marks, this.scanAncestors);
  }

  visit(value: unknown): unknown {
    if (Array.isArray(value)) {
      const name = this.reader.readsCollections ? collectionNamedBy(value[0]) : undefined;
      return name
        ? this.collection(name, this.walk.items(value.slice(1), value))
        : this.walk.items(value);
    }
    const isObject = typeof value === "object" && value !== null;
    try {
      if (typeof value === "string") return this.reader.string(value);
      const bytes = isObject ? this.reader.object?.(value) : undefined;
      if (bytes) return bytes;
    } catch (error) {
      throw this.walk.locate(error);
    }
    return isObject ? this.walk.members(value) : value;
  }

  private collection(name: string, items: readonly unknown[]): unknown {
    try {
      return readCollection(name, items);
    } catch (error) {
      throw this.walk.locate(error);
    }
  }
}

/** The value that a parsed tree stands for. It shares what did not change with `root`. */
export function decode(root: unknown, reader: Reader, maxDepth?: number): unknown {
  if (needsNoDecoding(root, depthLimit(maxDepth), reader.marks, [])) return root;
  return new Decoder(reader, maxDepth).visit(root);
}
