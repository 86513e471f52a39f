import { encode, type EncodeOptions } from "./encode";
import { type FormatOptions, writerFor } from "./formats";
import { tooLong } from "./text";

export interface ToJsonValueOptions extends FormatOptions, EncodeOptions {}

export interface StringifyOptions extends ToJsonValueOptions {
  /** Indentation, as in `JSON.stringify`. */
  space?: number | string | undefined;
}

/**
 * The pass of `stringify` alone: a value that any JSON writer can take. It shares the parts that
 * needed no change with `value`.
 */
export function toJsonValue(value: unknown, options: ToJsonValueOptions = {}): unknown {
  return encode(value, writerFor(options), options);
}

export function writeTree(tree: unknown, space?: number | string): string {
  try {
    return JSON.stringify(tree, undefined, space);
  } catch (error) {
    if (/nesting level/.test((error as Error).message)) {
      throw new RangeError("Cannot write JSON that is nested deeper than this engine allows", {
        cause: error,
      });
    }
    // Cycles are ruled out by now. Firefox calls too long a string an InternalError.
    throw /Range|Internal/.test((error as Error).name) ? tooLong() : error;
  }
}

/**
 * `JSON.stringify` that keeps binary data.
 * @throws TypeError, with its path, for a value that the format cannot hold.
 */
export function stringify(value: unknown, options: StringifyOptions = {}): string {
  return writeTree(toJsonValue(value, options), options.space);
}
