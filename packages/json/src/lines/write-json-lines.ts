import { encodeUtf8 } from "@isobase/buffer";
import { MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import {
  type ByteStream,
  chunksOf,
  isStream,
  streamFrom,
  type WebStream,
} from "@isobase/io/internal";
import type { AbortOptions, AbortSignalLike } from "@isobase/core";
import { typeName } from "@isobase/core/internal";
import { writerFor } from "../formats/conventions";
import type { ToJsonValueOptions } from "../stringify";
import { stringifyNatively, tooLongForString } from "../text/native-json";
import { encode } from "../walk/encode";
import { onLine } from "./line-parser";

/** The options of {@link writeJsonLines}. */
export interface WriteLinesOptions extends ToJsonValueOptions, AbortOptions {}

/** Lines that are at hand go out together, up to about this many characters. */
const BATCH_LENGTH = 65_536;

/** Gives a function that writes each value as a line, and counts them for its errors. */
function lineWriter(options: ToJsonValueOptions): (value: unknown) => string {
  const writer = writerFor(options);
  let number = 0;
  return (value) => {
    number++;
    try {
      return `${stringifyNatively(encode(value, writer, options)) ?? "null"}\n`;
    } catch (error) {
      throw onLine(number, error);
    }
  };
}

/** One line for each value, every line ending in `\n`. A value that JSON omits becomes `null`. */
export function stringifyJsonLines(
  values: Iterable<unknown>,
  options: ToJsonValueOptions = {},
): string {
  const writeLine = lineWriter({ ...options });
  let text = "";
  let count = 0;
  for (const value of values) {
    const line = writeLine(value);
    count++;
    if (text.length + line.length > MAX_STRING_LENGTH) throw onLine(count, tooLongForString());
    text += line;
  }
  return text;
}

/** An iterator is closed even if it was never asked for a value. */
function closedOn(stop: AbortSignalLike, values: Iterable<unknown>): Iterable<unknown> {
  let isStarted = false;
  stop.addEventListener("abort", () => {
    if (!isStarted) (values as Partial<Iterator<unknown>>).return?.();
  });
  return {
    [Symbol.iterator]() {
      isStarted = true;
      return values[Symbol.iterator]();
    },
  };
}

async function* inBatches(
  values: Iterable<unknown>,
  writeLine: (value: unknown) => string,
): AsyncGenerator<Uint8Array, void, undefined> {
  let batch = "";
  try {
    for (const value of values) {
      batch += writeLine(value);
      if (batch.length < BATCH_LENGTH) continue;
      yield encodeUtf8(batch);
      batch = "";
    }
  } catch (error) {
    // The lines before a failure are not lost with it.
    if (batch) yield encodeUtf8(batch);
    throw error;
  }
  if (batch) yield encodeUtf8(batch);
}

async function* oneByOne(
  values: AsyncIterable<unknown>,
  writeLine: (value: unknown) => string,
): AsyncGenerator<Uint8Array, void, undefined> {
  for await (const value of values) yield encodeUtf8(writeLine(value));
}

/**
 * What `stringifyJsonLines` gives, as a web stream of UTF-8. Values are taken only as the stream is
 * read. For other tools to read, give `format: "plain"`, which changes no string.
 *
 * @example
 * ```ts
 * import { writeJsonLines } from "@isobase/json";
 *
 * const body = writeJsonLines([{ ip: "::1" }], { format: "plain" });
 * await new Response(body).text(); // => '{"ip":"::1"}\n'
 * ```
 */
export function writeJsonLines(
  values: Iterable<unknown> | AsyncIterable<unknown> | WebStream,
  options: WriteLinesOptions = {},
): ByteStream {
  const writeLine = lineWriter(options);
  const { signal } = options;
  if (isStream(values))
    return streamFrom(
      (stop) => oneByOne(chunksOf("write JSON Lines", values, stop), writeLine),
      signal,
    );
  if (typeof values !== "object" || !values || !(Symbol.iterator in values)) {
    throw new TypeError(
      `Cannot write JSON Lines: expected an iterable of values, got ${typeName(values)}`,
    );
  }
  return streamFrom((stop) => inBatches(closedOn(stop, values), writeLine), signal);
}
