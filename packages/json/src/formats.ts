import { fromBase64, toBase64 } from "@isobase/buffer";
import { type Binary, bytesOf, isBlobType } from "./binary";
import type { Reader } from "./decode";
import { refuse, type Writer } from "./encode";
import { BYTES_PREFIX, escapeColon, readTagged } from "./tags";
import { tooLong } from "./text";
import { isWrapper, unwrap, type Wrapper, wrapNode, wrapSmartjson } from "./wrappers";

/** A convention for writing bytes in JSON. */
export type Format = "json-buffer" | "data-url" | "smartjson" | "node";

export interface FormatOptions {
  /** `"json-buffer"` by default. */
  format?: Format | undefined;
  /** Keeps Dates, BigInts, Maps, Sets and non-finite numbers. Give it when reading too. */
  rich?: boolean | undefined;
}

/** As base64, a little more than this is too long for a string. */
const MAX_BASE64_BYTES = 400_000_000;

/** V8 aborts the process on an array of about 130 million elements. */
const MAX_ARRAY_BYTES = 100_000_000;

const DATA_URL_PREFIX = "data:application/octet-stream;base64,";

/** A data URL, or one that has been escaped any number of times. */
const DATA_URL_LIKE = /^:*data:/;

const FORMATS: Record<Format, [write: (bytes: Uint8Array) => unknown, wrapperType?: string]> = {
  "json-buffer": [(bytes) => BYTES_PREFIX + toBase64(bytes)],
  "data-url": [(bytes) => DATA_URL_PREFIX + toBase64(bytes)],
  smartjson: [wrapSmartjson, "EncodedBuffer"],
  node: [wrapNode, "Buffer"],
};

function requireFormat(format: Format): (typeof FORMATS)[Format] {
  if (Object.hasOwn(FORMATS, format)) return FORMATS[format];
  throw new RangeError(
    `Cannot use format ${format}: expected one of ${Object.keys(FORMATS).join(", ")}`,
  );
}

export function unchanged(text: string): string {
  return text;
}

export function writerFor({ format = "json-buffer", rich }: FormatOptions): Writer {
  const [writeBytes, wrapperType] = requireFormat(format);
  const hasTags = rich || format === "json-buffer";
  const escape = hasTags ? escapeColon : unchanged;
  return {
    string:
      format === "data-url"
        ? (text) => (DATA_URL_LIKE.test(text) ? `:${text}` : escape(text))
        : escape,
    binary(value, type) {
      if ((value as Binary).byteLength > (format === "node" ? MAX_ARRAY_BYTES : MAX_BASE64_BYTES))
        throw tooLong();
      if (type === "Uint8Array") return writeBytes(value as Uint8Array);
      if (isBlobType(type)) refuse("a Blob as text: use pack");
      if (hasTags) return `:${type}:${toBase64(bytesOf(value as Binary))}`;
      return refuse(`${type} in the ${format} format without the rich option`);
    },
    object: wrapperType
      ? (node) => {
          // What counts is the object as it will be read, without its undefined members.
          if (
            (node as Wrapper).type === wrapperType &&
            isWrapper(JSON.parse(JSON.stringify(node)) as object, wrapperType)
          ) {
            refuse(`an object that the ${format} format reads as bytes`);
          }
          return node;
        }
      : undefined,
  };
}

export function readerFor(
  { format = "json-buffer", rich }: FormatOptions,
  readDataUrl?: (url: string) => unknown,
): Reader {
  const [, wrapperType] = requireFormat(format);
  const hasTags = rich || format === "json-buffer";
  const readOther = hasTags ? readTagged : unchanged;
  const readUrl = (text: string): unknown => {
    if (!DATA_URL_LIKE.test(text)) return readOther(text);
    if (text[0] === ":") return text.slice(1);
    if (readDataUrl) return readDataUrl(text);
    return text.startsWith(DATA_URL_PREFIX) ? fromBase64(text.slice(DATA_URL_PREFIX.length)) : text;
  };
  return {
    string: format === "data-url" ? readUrl : readOther,
    object: wrapperType
      ? (node) => (isWrapper(node, wrapperType) ? unwrap(node) : undefined)
      : undefined,
    collections: hasTags,
  };
}
