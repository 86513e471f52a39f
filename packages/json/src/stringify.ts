import { type FormatOptions, writerFor } from "./formats/conventions";
import { stringifyNatively } from "./text/native-json";
import { encode, type EncodeOptions } from "./walk/encode";

/** The options of {@link toJsonValue} and of the writers of JSON Lines. */
export interface ToJsonValueOptions extends FormatOptions, EncodeOptions {}

/** The options of {@link stringify}. */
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

/**
 * `JSON.stringify` that keeps binary data.
 *
 * @throws TypeError, with its path, for a value that the format cannot hold.
 * @example
 * ```ts
 * import { stringify } from "@isobase/json";
 *
 * stringify({ logo: Uint8Array.of(104, 105) }); // => '{"logo":":base64:aGk="}'
 * stringify(new Set([1n]), { rich: true }); // => '[":Set:",":BigInt:1"]'
 * ```
 */
export function stringify(value: unknown, options: StringifyOptions = {}): string {
  return stringifyNatively(toJsonValue(value, options), options.space);
}
