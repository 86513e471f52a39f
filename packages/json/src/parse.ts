import { type FormatOptions, readerFor } from "./formats/conventions";
import type { ReadStringOptions } from "./formats/format-definition";
import type { Parsed } from "./parsed";
import { type JsonInput, readTree } from "./text/read-tree";
import { decodeFresh, decodeShared } from "./walk/decode";
import type { DepthOptions } from "./walk/max-depth";

/** The options of {@link parse} and {@link fromJsonValue}. */
export interface ParseOptions extends FormatOptions, DepthOptions, ReadStringOptions {}

/**
 * Restores binary data in a value that another JSON parser has already parsed. `value` is not
 * modified, and the result shares the parts of it that needed no change.
 *
 * @throws SyntaxError for corrupt binary data or a malformed tag. The message gives the path.
 * @throws RangeError for nesting deeper than `maxDepth`, an unknown `format`, or `rich` with
 *   `"plain"`.
 * @throws TypeError if `value` is circular.
 * @example
 * ```ts
 * import { fromJsonValue } from "@isobase/json";
 *
 * const body: unknown = await new Response('{"logo":":base64:aGk="}').json();
 * fromJsonValue(body); // => { logo: Uint8Array.of(104, 105) }
 * ```
 */
export function fromJsonValue(value: unknown, options: ParseOptions = {}): Parsed {
  return decodeShared(value, readerFor(options), options.maxDepth);
}

/**
 * Parses JSON, and restores the binary data that `stringify` wrote. For JSON from another tool,
 * pass `format: "plain"`, because the default format reads a string such as `"::1"` as `":1"`.
 *
 * @param input A string, or bytes in UTF-8 or UTF-16, with or without a byte-order mark.
 * @throws SyntaxError for malformed JSON, an unsupported encoding, or corrupt binary data. For
 *   binary data, the message gives the path.
 * @throws RangeError for nesting deeper than `maxDepth`, input that is too long for a string, an
 *   unknown `format`, or `rich` with `"plain"`.
 * @throws TypeError if `input` is neither a string nor bytes, or if `options` is not an object.
 *   Reviver functions are not supported.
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
