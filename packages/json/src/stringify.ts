import { type FormatOptions, writerFor } from "./formats/conventions";
import { stringifyNatively } from "./text/native-json";
import { encode, type EncodeOptions, type Writer } from "./walk/encode";

/** The options of {@link toJsonValue} and of the functions that write JSON Lines. */
export interface ToJsonValueOptions extends FormatOptions, EncodeOptions {}

/** The options of {@link stringify}. */
export interface StringifyOptions extends ToJsonValueOptions {
  /**
   * The indentation, as a number of spaces or a string, as in `JSON.stringify`. By default, the
   * JSON is written on one line.
   */
  space?: number | string | undefined;
}

/**
 * Encodes the binary data in a value as `stringify` does, but returns a value for another JSON
 * writer instead of text. `value` is not modified, and the result shares the parts of it that
 * needed no change.
 *
 * @throws TypeError for a circular structure, or for a value that the chosen format cannot hold,
 *   such as a BigInt without `rich`.
 * @throws RangeError for a Blob or File, a binary over 400 MB (100 MB in the `"node"` format),
 *   nesting deeper than `maxDepth`, an unknown `format`, or `rich` with `"plain"`.
 * @example
 * ```ts
 * import { toJsonValue } from "@isobase/json";
 *
 * toJsonValue({ logo: Uint8Array.of(104, 105) }); // => { logo: ":base64:aGk=" }
 * ```
 */
export function toJsonValue(value: unknown, options: ToJsonValueOptions = {}): unknown {
  const writer = writerFor(options);
  // Another JSON writer may stream its text, so the arrays do not have to fit in one string together.
  const binary: Writer["binary"] = (each, type) => writer.binary(each, type, { characters: 0 });
  return encode(value, { ...writer, binary }, options);
}

/**
 * Converts a value to JSON as `JSON.stringify` does, and also encodes typed arrays and other binary
 * data so that `parse` can restore them. For JSON that another tool will read, pass
 * `format: "plain"`, because the default format adds a colon to every string that starts with one.
 *
 * @throws TypeError for a circular structure, or for a value that the chosen format cannot hold,
 *   such as a BigInt without `rich` or bytes in the `"plain"` format. The message gives the path.
 * @throws RangeError for a Blob or File, a binary over 400 MB (100 MB in the `"node"` format), or a
 *   result that is too long for a string, as with several large binaries. Use `pack` for these.
 * @throws RangeError for nesting deeper than `maxDepth`, an unknown `format`, or `rich` with
 *   `"plain"`.
 * @throws TypeError if `options` is not an object. Replacer functions are not supported.
 * @example
 * ```ts
 * import { stringify } from "@isobase/json";
 *
 * stringify({ logo: Uint8Array.of(104, 105) }); // => '{"logo":":base64:aGk="}'
 * stringify(new Set([1n]), { rich: true }); // => '[":Set:",":BigInt:1"]'
 * ```
 */
export function stringify(value: unknown, options: StringifyOptions = {}): string {
  return stringifyNatively(encode(value, writerFor(options), options), options.space);
}
