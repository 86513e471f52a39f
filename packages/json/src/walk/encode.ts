import { writeTagged } from "../formats/tagged-types";
import type { Ancestors } from "./ancestors";
import { Branch, copyOfArray, copyOfObject, type Key } from "./branch";
import { depthLimit, type DepthOptions } from "./max-depth";
import { type Marks, scanLimit, scanValue, type Stop } from "./scan";
import { isBinaryType, isBlobType, typeOf } from "./value-type";
import { type Visitor, Walk } from "./walk";

/** Counts the characters that the binary data of one value has taken so far. */
export interface Tally {
  characters: number;
}

/** The rules for writing the values that JSON cannot hold. It is the counterpart of a `Reader`. */
export interface Writer {
  marks: Marks;
  /** Whether Dates, BigInts, Maps, Sets and non-finite numbers are tagged. */
  isRich: boolean;
  /**
   * Escapes a string that the reader could mistake for encoded data, and returns others unchanged.
   */
  string(text: string): string;
  /**
   * Encodes a view, an ArrayBuffer or a Blob. Returns `undefined` to treat it as native JSON does.
   */
  binary(value: object, type: string, tally: Tally): unknown;
  /** Whether to pass an ordinary object to `binary`, as archives do for other libraries' Blobs. */
  treatsAsBinary?: ((value: object) => boolean) | undefined;
  /**
   * Called for each object after its members are encoded. It can throw, or return a replacement.
   */
  object?: ((node: object, tally: Tally) => object) | undefined;
}

/** The options that every function that writes a value accepts. */
export interface EncodeOptions extends DepthOptions {
  /**
   * If true, object keys are sorted, so that equal data produces the same text. Keys that are array
   * indices come first, in numeric order. The default is false, which keeps each object's own
   * order.
   */
  sortKeys?: boolean | undefined;
}

interface MayHaveToJson {
  toJSON?: unknown;
}

function isRawJson(value: object): value is { rawJSON: string } {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) ?? false;
}

const BOXED_TYPES = ["String", "Number", "Boolean", "BigInt"];

function hasMembers(value: unknown, type: string): value is object {
  if (typeof value !== "object" || !value) return false;
  return (type === "Object" || !BOXED_TYPES.includes(type)) && !isRawJson(value);
}

function withoutToJson(items: readonly unknown[]): readonly unknown[] {
  return "toJSON" in items ? copyOfArray(items) : items;
}

function withSortedKeys(node: object): object {
  return Object.fromEntries(Object.entries(node).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** How deep a scan can go. With `sortKeys` every object is rewritten, so a scan must skip none. */
function scannedLevels({ sortKeys, maxDepth }: EncodeOptions): number {
  return sortKeys ? 0 : depthLimit(maxDepth);
}

/**
 * Encodes each value by the first of these that applies: the writer's own encoding for its type,
 * its `toJSON` method, or the rules of `JSON.stringify`.
 */
class Encoder implements Visitor {
  readonly walk: Walk;
  private readonly limit: number;
  private readonly tally: Tally = { characters: 0 };

  constructor(
    private readonly writer: Writer,
    private readonly options: EncodeOptions,
  ) {
    this.walk = new Walk(this, { maxDepth: options.maxDepth, isFresh: false });
    this.limit = scannedLevels(options);
  }

  scan(value: unknown, depth: number, ancestors: Ancestors): Stop | undefined {
    return scanValue(value, depth, scanLimit(depth, this.limit), this.writer.marks, ancestors);
  }

  visit(value: unknown, key: Key): unknown {
    if (typeof value === "string") return this.writer.string(value);
    let type = typeOf(value);
    let ownForm = this.ownForm(value, type);
    if (ownForm !== undefined) return ownForm;

    const toJson = (value as MayHaveToJson | undefined)?.toJSON;
    if (typeof toJson === "function") {
      value = toJson.call(value, String(key));
      type = typeOf(value);
      ownForm = this.ownForm(value, type);
      if (ownForm !== undefined) return ownForm;
    }
    if (Array.isArray(value)) return new Branch(value, withoutToJson);
    if (hasMembers(value, type)) return new Branch(value, this.objectForm);
    return this.leafForm(value, type);
  }

  /**
   * Returns the writer's encoding of the value, or `undefined` if the writer has none for its type.
   */
  private ownForm(value: unknown, type: string): unknown {
    if (type === "Array") return undefined;
    if (type === "Object") {
      const isBinary = this.writer.treatsAsBinary?.(value as object);
      return isBinary ? this.binaryForm(value as object, type) : undefined;
    }
    if (isBinaryType(type) || isBlobType(type)) return this.binaryForm(value as object, type);
    return this.writer.isRich ? writeTagged(value, type) : undefined;
  }

  private binaryForm(value: object, type: string): unknown {
    try {
      return this.writer.binary(value, type, this.tally);
    } catch (error) {
      throw this.walk.locate(error);
    }
  }

  /**
   * Encodes a value that has no members. It follows `JSON.stringify`, except that strings are
   * escaped.
   */
  private leafForm(value: unknown, type: string): unknown {
    if (typeof value === "function") return undefined;
    if (type === "String") return this.writer.string(String(value));
    if (type === "BigInt") {
      throw this.walk.locate(new TypeError("Cannot write a BigInt without the rich option"));
    }
    return typeof value === "object" && value && isRawJson(value) ? this.rawForm(value) : value;
  }

  private rawForm(raw: { rawJSON: string }): unknown {
    const text: unknown = JSON.parse(raw.rawJSON);
    const needsEscape = typeof text === "string" && this.writer.string(text) !== text;
    return needsEscape ? this.writer.string(text) : raw;
  }

  private readonly objectForm = (node: MayHaveToJson): object => {
    if (typeof node.toJSON === "function") node = copyOfObject(node);
    if (this.options.sortKeys) node = withSortedKeys(node);
    try {
      return this.writer.object?.(node, this.tally) ?? node;
    } catch (error) {
      throw this.walk.locate(error);
    }
  };
}

/**
 * Returns a tree that is ready for `JSON.stringify`, with binary data and tags encoded by `writer`.
 * `root` is not modified, and the result shares the parts of it that needed no change.
 */
export function encode(root: unknown, writer: Writer, options: EncodeOptions = {}): unknown {
  const stop = scanValue(root, 0, scanLimit(0, scannedLevels(options)), writer.marks, []);
  return stop ? new Encoder(writer, options).walk.run(root, stop) : root;
}
