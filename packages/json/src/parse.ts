import { type FormatOptions, readerFor } from "./formats/conventions";
import type { ReadStringOptions } from "./formats/format-definition";
import type { Parsed } from "./parsed";
import { type JsonInput, readTree } from "./text/read-tree";
import { decodeFresh, decodeShared } from "./walk/decode";
import type { DepthOptions } from "./walk/max-depth";

/** The options of {@link parse} and {@link fromJsonValue}. */
export interface ParseOptions extends FormatOptions, DepthOptions, ReadStringOptions {}

/** The pass of `parse` alone, for the result of any JSON parser. `value` is not changed. */
export function fromJsonValue(value: unknown, options: ParseOptions = {}): Parsed {
  return decodeShared(value, readerFor(options), options.maxDepth);
}

/**
 * `JSON.parse` that restores binary data. For text that `stringify` did not write, give
 * `format: "plain"`, which changes no string.
 *
 * @throws SyntaxError for malformed JSON, another encoding, or corrupt binary data (with its path).
 * @example
 * ```ts
 * import { parse } from "@isobase/json";
 *
 * parse('{"logo":":base64:aGk="}'); // => { logo: Uint8Array.of(104, 105) }
 * ```
 */
export function parse(input: JsonInput, options: ParseOptions = {}): Parsed {
  return decodeFresh(readTree(input), readerFor(options), options.maxDepth);
}
