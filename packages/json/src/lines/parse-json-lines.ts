import type { Parsed } from "../parsed";
import type { JsonInput } from "../text/read-tree";
import { ChunkDecoder } from "./chunk-decoder";
import type { Line } from "./line";
import { LineParser, NO_VALUE, type ParseLinesOptions } from "./line-parser";
import { LineSplitter } from "./line-splitter";

/** Returns the values of all the lines of `input`, as `parser` reads them. */
export function parseAllLines(input: JsonInput, parser: LineParser): unknown[] {
  const decoder = new ChunkDecoder();
  const splitter = new LineSplitter(parser.maxLength);
  const values: unknown[] = [];
  const parseLines = (lines: Line[]): void => {
    for (let index = 0; index < lines.length; index++) {
      const value = parser.parse(lines[index]);
      if (value !== NO_VALUE) values.push(value);
    }
  };
  for (const piece of decoder.decode(input)) parseLines(splitter.split(piece));
  for (const piece of decoder.flush()) parseLines(splitter.split(piece));
  parseLines(splitter.end());
  return values;
}

/**
 * Parses JSON Lines that are in memory, and returns the value of each line that is not blank. It
 * also reads JSON text sequences (RFC 7464), such as the output of `jq --seq`.
 *
 * For a log, or anything else that isobase did not write, pass `format: "plain"`. The default
 * format treats a string that starts with `:` as an escape, and so would read `"::1"` as `":1"`.
 *
 * @param input A string, or bytes in UTF-8 or UTF-16.
 * @throws SyntaxError for a malformed line, and RangeError for a line that exceeds `maxLineLength`
 * or `maxDepth`, unless `options.onError` is given. The error's `line` property has the line
 * number.
 * @throws TypeError if `input` is neither a string nor bytes.
 * @example
 * ```ts
 * import { parseJsonLines } from "@isobase/json";
 *
 * parseJsonLines('{"ip":"::1"}\n', { format: "plain" }); // => [{ ip: "::1" }]
 * ```
 */
export function parseJsonLines(input: JsonInput, options: ParseLinesOptions = {}): Parsed[] {
  return parseAllLines(input, new LineParser(options));
}
