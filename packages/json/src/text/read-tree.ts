import { decodeText, detectEncoding, requireBytes } from "./encodings";
import { parseNatively } from "./native-json";

/** JSON as text, or as UTF-8 or UTF-16 bytes. */
export type JsonInput = string | ArrayBufferView | ArrayBufferLike;

/** What native JSON makes of the input, before any convention is undone. */
export function readTree(input: JsonInput): unknown {
  if (typeof input === "string") return parseNatively(input);
  const bytes = requireBytes(input);
  return parseNatively(decodeText(bytes, detectEncoding(bytes)));
}
