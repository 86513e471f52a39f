import { fromBase64, IsoBuffer, toBase64 } from "@isobase/buffer";
import { decode } from "./decode";
import { encode, type Writer } from "./encode";
import { readTree } from "./parse";
import type { Parsed } from "./platform-types";
import { writeTree } from "./stringify";
import { BYTES_PREFIX, escapeColon } from "./tags";

/** Other binary types are left to native JSON, because json-buffer could not read a tag for them. */
const writer: Writer = {
  string: escapeColon,
  binary: (value, type) =>
    type === "Uint8Array" ? BYTES_PREFIX + toBase64(value as Uint8Array) : undefined,
};

function readString(text: string): unknown {
  if (text.startsWith(BYTES_PREFIX))
    return IsoBuffer.from(fromBase64(text.slice(BYTES_PREFIX.length)).buffer);
  return text.startsWith(":") ? text.slice(1) : text;
}

/** Writes Buffers and Uint8Arrays as json-buffer does. */
export function stringify(value: unknown): string {
  return writeTree(encode(value, writer, {}));
}

/** Reads what json-buffer wrote. Bytes come back as IsoBuffers. */
export function parse(text: string): Parsed {
  return decode(readTree(text), { string: readString }, undefined);
}

export default { stringify, parse };
