import { IsoBuffer } from "@isobase/buffer";
import { jsonBufferFormat } from "../formats/json-buffer";
import type { Parsed } from "../parsed";
import { stringifyNatively } from "../text/native-json";
import { decodeFresh, type Reader } from "../walk/decode";
import { encode } from "../walk/encode";
import { bytesOnlyWriter } from "./bytes-only-writer";
import { readAnything } from "./read-anything";

/** json-buffer has only the `:base64:` tag. It removes one leading colon from any other string. */
const reader: Reader = {
  marks: { initial: ":".charCodeAt(0), wrapperTypes: undefined },
  readsCollections: false,
  string(text) {
    const { strings } = jsonBufferFormat;
    if (strings.matches(text)) return IsoBuffer.from(strings.read(text).buffer);
    return text.startsWith(":") ? text.slice(1) : text;
  },
};

/**
 * Converts a value to JSON, with Buffers and Uint8Arrays written as the json-buffer package writes
 * them.
 *
 * @throws TypeError for a circular structure or a BigInt.
 * @throws RangeError for nesting deeper than 1,000 levels, or for too much data for a string.
 * @example
 * ```ts
 * import { stringify } from "@isobase/json/json-buffer";
 *
 * stringify({ logo: Uint8Array.of(104, 105) }); // => '{"logo":":base64:aGk="}'
 * ```
 */
export function stringify(value: unknown): string {
  return stringifyNatively(encode(value, bytesOnlyWriter("json-buffer")));
}

/**
 * Parses JSON that the json-buffer package or `stringify` wrote. Bytes are returned as IsoBuffers,
 * which on Node are Node's own Buffers. For `null`, it returns `null`.
 *
 * @throws SyntaxError for malformed JSON or corrupt base64.
 * @throws RangeError for nesting deeper than 1,000 levels.
 * @example
 * ```ts
 * import { parse } from "@isobase/json/json-buffer";
 *
 * parse('{"logo":":base64:aGk="}').logo.toString(); // => "hi"
 * ```
 */
export function parse(text: string | null): Parsed {
  return decodeFresh(readAnything(text), reader);
}
