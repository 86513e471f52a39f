import { isBinary } from "@isobase/buffer/internal";
import { readTree } from "../text/read-tree";

/**
 * Parses any input as json-buffer and smartjson do. They pass it to `JSON.parse`, which converts it
 * to a string first, so `null` is parsed as `"null"`. Bytes are decoded as text.
 */
export function readAnything(input: unknown): unknown {
  return readTree(isBinary(input) ? input : `${input as string}`);
}
