import { isBinary } from "@isobase/buffer/internal";
import { readTree } from "../text/read-tree";

/** The originals hand their input to `JSON.parse`, which makes a string of it: `null` reads as null. */
export function readAnything(input: unknown): unknown {
  return readTree(isBinary(input) ? input : `${input as string}`);
}
