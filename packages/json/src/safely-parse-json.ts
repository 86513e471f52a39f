import type { Parsed } from "./parsed";
import { parseNatively } from "./text/native-json";

/**
 * Parses plain JSON as `JSON.parse` does, but returns `undefined` if `text` is malformed or is not
 * a string. It ignores a byte-order mark, and never throws.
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
export function safelyParseJSON(text: string): Parsed {
  try {
    return typeof text === "string" ? parseNatively(text) : undefined;
  } catch {
    return undefined;
  }
}
