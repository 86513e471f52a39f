import { malformed } from "../errors";
import type { FormatDefinition } from "./format-definition";

const TYPE = "Buffer";

/** V8 aborts the process on an array of about 130 million elements. */
const MAX_ARRAY_BYTES = 100_000_000;

function isByte(value: unknown): value is number {
  return typeof value === "number" && value === (value & 0xff);
}

/** `{"type":"Buffer","data":[104,105]}`, as Node's `Buffer#toJSON` writes it. */
export const nodeFormat: FormatDefinition = {
  tags: "with rich",
  bytes: {
    maxLength: MAX_ARRAY_BYTES,
    write: (bytes) => ({ type: TYPE, data: [...Uint8Array.prototype.values.call(bytes)] }),
  },
  wrappers: {
    type: TYPE,
    claims: (data) => Array.isArray(data),
    read(data: unknown[]) {
      if (!data.every(isByte)) throw malformed(TYPE);
      return new Uint8Array(data);
    },
  },
};
