import { IsoBuffer } from "@isobase/buffer";
import { jsonBufferFormat } from "../formats/json-buffer";
import type { Parsed } from "../parsed";
import { stringifyNatively } from "../text/native-json";
import { decodeFresh, type Reader } from "../walk/decode";
import { encode } from "../walk/encode";
import { bytesOnlyWriter } from "./bytes-only-writer";
import { readAnything } from "./read-anything";

/** json-buffer knows no other tag, and drops the first colon of any other string. */
const reader: Reader = {
  marks: { initial: ":".charCodeAt(0), wrapperTypes: undefined },
  readsCollections: false,
  string(text) {
    const { strings } = jsonBufferFormat;
    if (strings.claims(text)) return IsoBuffer.from(strings.read(text).buffer);
    return text.startsWith(":") ? text.slice(1) : text;
  },
};

/** Writes Buffers and Uint8Arrays as json-buffer does. */
export function stringify(value: unknown): string {
  return stringifyNatively(encode(value, bytesOnlyWriter("json-buffer")));
}

/** Reads what json-buffer wrote. Bytes come back as IsoBuffers. */
export function parse(text: string | null): Parsed {
  return decodeFresh(readAnything(text), reader);
}
