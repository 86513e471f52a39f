import { decodeText, detectEncoding, requireBytes } from "./encodings";
import { parseNatively } from "./native-json";

/** JSON as a string, or as bytes in UTF-8 or UTF-16. */
export type JsonInput = string | ArrayBufferView | ArrayBufferLike;

/** Parses the input with `JSON.parse`. Binary data, tags and escaped strings stay encoded. */
export function readTree(input: JsonInput): unknown {
  if (typeof input === "string") return parseNatively(input);
  const bytes = requireBytes(input);
  return parseNatively(decodeText(bytes, detectEncoding(bytes)));
}
