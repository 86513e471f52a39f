import { fromBase64, IsoBuffer } from "@isobase/buffer";
import { bytesOnlyWriter } from "./bytes-only";
import { decode } from "./decode";
import { encode } from "./encode";
import { readTree } from "./parse";
import type { Parsed } from "./platform-types";
import { writeTree } from "./stringify";

const BYTES_PREFIX = ":base64:";

/** json-buffer knows no other tag, and drops the first colon of any other string. */
function readString(text: string): unknown {
  if (text.startsWith(BYTES_PREFIX))
    return IsoBuffer.from(fromBase64(text.slice(BYTES_PREFIX.length)).buffer);
  return text.startsWith(":") ? text.slice(1) : text;
}

/** Writes Buffers and Uint8Arrays as json-buffer does. */
export function stringify(value: unknown): string {
  return writeTree(encode(value, bytesOnlyWriter("json-buffer"), {}));
}

/** Reads what json-buffer wrote. Bytes come back as IsoBuffers. */
export function parse(text: string): Parsed {
  return decode(readTree(text), { string: readString, object: () => undefined }, undefined);
}

export default { stringify, parse };
