import type { Parsed } from "./parsed";
import { type JsonInput, readTree } from "./text/read-tree";

/**
 * Parses plain JSON as `JSON.parse` does, but returns `undefined` if the input is malformed, or is
 * neither a string nor bytes. Bytes can be UTF-8 or UTF-16, as for `parse`. It ignores a byte-order
 * mark, and never throws.
 *
 * It does not restore binary data or remove escapes, so it cannot replace `parse` for text that
 * `stringify` wrote.
 *
 * @example
 * ```ts
 * import { safelyParseJSON } from "@isobase/json";
 *
 * safelyParseJSON('{"a":1}'); // => { a: 1 }
 * safelyParseJSON("not JSON"); // => undefined
 * safelyParseJSON('":base64:aGk="'); // => ":base64:aGk="
 * ```
 */
export function safelyParseJSON(input: JsonInput): Parsed {
  try {
    return readTree(input);
  } catch {
    return undefined;
  }
}
