import { type Bytes, fromBase64, toBase64 } from "@isobase/buffer";
import { type Binary, bytesOf, isBlobType, malformed, typeOf } from "./binary";
import type { Reader } from "./decode";
import type { Writer } from "./encode";
import { readTagged } from "./tags";
import { tooLong } from "./text";
import { refuse } from "./walk";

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

/**
 * Bytes are written as base64 after `prefix`, or with no prefix as an array of numbers. With a `type`,
 * that goes into an object of exactly the keys `type` and `data`.
 */
type Shape = [prefix: string, type?: string];

interface Wrapper {
  type?: unknown;
  data?: unknown;
}

const SHAPES: Record<Format, Shape> = {
  "json-buffer": [":base64:"],
  "data-url": ["data:application/octet-stream;base64,"],
  smartjson: ["base64:", "EncodedBuffer"],
  node: ["", "Buffer"],
};

function conventionOf(options: FormatOptions) {
  // A replacer or reviver in this place must not be ignored.
  if (typeof options !== "object" || !options || Array.isArray(options)) {
    throw new TypeError(`Cannot use ${typeOf(options)} as options`);
  }
  const { format = "json-buffer", rich } = options;
  if (!Array.isArray(SHAPES[format])) {
    throw new RangeError(
      `Cannot use the ${format} format: expected ${Object.keys(SHAPES).join(" or ")}`,
    );
  }
  const [prefix, type] = SHAPES[format];
  const hasTags = rich || format === "json-buffer";

  /** A user's string that is like this gets a colon in front. */
  const isReserved = (text: string): boolean =>
    (hasTags && text[0] === ":") || (format === "data-url" && /^:*data:/.test(text));

  const isBytes = (data: unknown): boolean =>
    prefix ? typeof data === "string" && data.startsWith(prefix) : Array.isArray(data);

  const isWrapper = (node: Wrapper): boolean =>
    node.type === type && Object.keys(node).length === 2 && isBytes(node.data);

  return [format, prefix, type, hasTags, isReserved, isBytes, isWrapper] as const;
}

export function writerFor(options: FormatOptions): Writer {
  const [format, prefix, type, hasTags, isReserved, , isWrapper] = conventionOf(options);
  return {
    string: (text) => (isReserved(text) ? `:${text}` : text),

    binary(value, kind) {
      if (
        isBlobType(kind) ||
        (value as Binary).byteLength > (prefix ? MAX_BASE64_BYTES : MAX_ARRAY_BYTES)
      )
        throw tooLong(kind);
      if (kind !== "Uint8Array") {
        return hasTags
          ? `:${kind}:${toBase64(bytesOf(value as Binary))}`
          : refuse(`${kind} in the ${format} format without the rich option`);
      }
      const data = prefix ? prefix + toBase64(value as Bytes) : [...(value as Bytes)];
      return type ? { type, data } : data;
    },

    // What counts is the object as it will be read, without its undefined members.
    object: type
      ? (node: Wrapper) =>
          node.type === type && isWrapper(JSON.parse(JSON.stringify(node)) as Wrapper)
            ? refuse(`an object that the ${format} format reads as bytes`)
            : node
      : undefined,
  };
}

export function readerFor(
  options: FormatOptions & { readDataUrl?: ((url: string) => unknown) | undefined },
): Reader {
  const [, prefix, type, hasTags, isReserved, isBytes, isWrapper] = conventionOf(options);

  function readBytes(data: unknown): Bytes {
    if (prefix) return fromBase64((data as string).slice(prefix.length));
    if ((data as number[]).every((byte) => byte === (byte & 0xff)))
      return new Uint8Array(data as number[]);
    throw malformed("Buffer");
  }

  return {
    string(text) {
      if (!isReserved(text)) return text;
      if (text[0] === ":" && isReserved(text.slice(1))) return text.slice(1);
      if (text[0] !== ":" && options.readDataUrl) return options.readDataUrl(text);
      return isBytes(text) ? readBytes(text) : readTagged(text);
    },
    object: (node: Wrapper) => (type && isWrapper(node) ? readBytes(node.data) : undefined),
    collections: hasTags,
  };
}
