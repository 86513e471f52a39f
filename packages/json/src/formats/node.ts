import { malformed } from "../errors";
import type { FormatDefinition } from "./format-definition";

const TYPE = "Buffer";

/**
 * This format writes one array element per byte, and V8 aborts the process when an array grows to
 * about 130 million elements. stringify.test.ts checks that 150 million bytes throw instead.
 */
const MAX_ARRAY_BYTES = 100_000_000;

function isByte(value: unknown): value is number {
  return typeof value === "number" && value === (value & 0xff);
}

/** Writes bytes as Node's `Buffer#toJSON` does: `{"type":"Buffer","data":[104,105]}`. */
export const nodeFormat: FormatDefinition = {
  tags: "with rich",
  bytes: {
    maxLength: MAX_ARRAY_BYTES,
    charactersPerByte: 4,
    write: (bytes) => ({ type: TYPE, data: [...Uint8Array.prototype.values.call(bytes)] }),
  },
  wrappers: {
    type: TYPE,
    matches: (data) => Array.isArray(data),
    read(data: unknown[]) {
      if (!data.every(isByte)) throw malformed(TYPE);
      return new Uint8Array(data);
    },
  },
};
