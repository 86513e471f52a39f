import { decode } from "./decode";
import { type FormatOptions, readerFor } from "./formats";
import type { Parsed } from "./platform-types";
import { decodeText, detectEncoding, requireBytes } from "./text";

export interface ParseOptions extends FormatOptions {
  /** How many arrays and objects may be nested. 1,000 by default, and 2,000 at most. */
  maxDepth?: number | undefined;
  /** In the data-url format, reads data URLs of every media type. Pass `dataUrlToBlob` for Blobs. */
  readDataUrl?: ((url: string) => unknown) | undefined;
}

/** JSON as text, or as UTF-8 or UTF-16 bytes. */
export type JsonInput = string | ArrayBufferView | ArrayBufferLike;

/** The pass of `parse` alone, for the result of any JSON parser. `value` is not changed. */
export function fromJsonValue(value: unknown, options: ParseOptions = {}): Parsed {
  return decode(value, readerFor(options), options.maxDepth);
}

function readText(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new RangeError("Cannot read JSON that is nested deeper than this engine allows", {
      cause: error,
    });
  }
}

export function readTree(input: JsonInput): unknown {
  if (typeof input === "string") return readText(input);
  const bytes = requireBytes(input);
  return readText(decodeText(bytes, detectEncoding(bytes)));
}

/**
 * `JSON.parse` that restores binary data.
 * @throws SyntaxError for malformed JSON, another encoding, or corrupt binary data (with its path).
 */
export function parse(input: JsonInput, options?: ParseOptions): Parsed {
  return fromJsonValue(readTree(input), options);
}

/** The value of plain JSON text, or `undefined` for anything else. A byte-order mark is ignored. */
export function safelyParseJSON(text: string): Parsed {
  try {
    return typeof text === "string" ? readText(text) : undefined;
  } catch {
    return undefined;
  }
}
