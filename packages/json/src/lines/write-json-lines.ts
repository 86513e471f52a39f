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

/** The lines of a synchronous iterable are written in chunks of about this many characters. */
const BATCH_LENGTH = 65_536;

/**
 * Returns a function that turns a value into a line, and counts the lines for its error messages.
 */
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

/**
 * Writes values as JSON Lines: one line for each value, and `\n` after every line. A value that
 * `JSON.stringify` omits, such as `undefined`, becomes `null`.
 *
 * If other tools will read the lines, pass `format: "plain"`. The default format escapes a string
 * that starts with `:`, and so would write `"::1"` as `":::1"`.
 *
 * @throws The errors of `stringify`, with the line number in the message and in the `line`
 * property.
 * @throws RangeError if the text is too long for a string. Use {@link writeJsonLines} then.
 * @example
 * ```ts
 * import { stringifyJsonLines } from "@isobase/json";
 *
 * stringifyJsonLines([{ id: 1 }, Uint8Array.of(104, 105)]); // => '{"id":1}\n":base64:aGk="\n'
 * ```
 */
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

/**
 * Makes an abort close an iterator that was never started. `for…of` closes only one that it
 * started.
 */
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
    // The lines before the failure are still written.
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
 * Writes values as JSON Lines, and returns the lines as a web stream of UTF-8 bytes. Values are
 * taken from the source only as fast as the stream is read. Cancelling the stream closes the
 * source.
 *
 * If other tools will read the lines, pass `format: "plain"`. The default format escapes a string
 * that starts with `:`, and so would write `"::1"` as `":::1"`.
 *
 * @throws TypeError if `values` is neither an iterable nor a stream. A value that cannot be written
 * makes the stream fail instead, after the lines before it, with the error of `stringify` and the
 * line number.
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
  if (isStream(values)) {
    return streamFrom(
      (stop) => oneByOne(chunksOf("write JSON Lines", values, stop), writeLine),
      signal,
    );
  }
  if (typeof values !== "object" || !values || !(Symbol.iterator in values)) {
    throw new TypeError(
      `Cannot write JSON Lines: expected an iterable of values, got ${typeName(values)}`,
    );
  }
  return streamFrom((stop) => inBatches(closedOn(stop, values), writeLine), signal);
}
