import { MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import type { Parsed } from "../platform-types";
import { stringify, type ToJsonValueOptions } from "../stringify";
import { requireBytes } from "../text/encodings";
import { tooLongForString } from "../text/native-json";
import type { JsonInput } from "../text/read-tree";
import { LineParser, onLine, type ParseLinesOptions } from "./line-parser";
import { LineSplitter } from "./line-splitter";

/** The value of each line that is not blank. An error gives its line number. */
export function parseJsonLines(input: JsonInput, options: ParseLinesOptions = {}): Parsed[] {
  const parser = new LineParser(options);
  if (typeof input === "string") return [...parser.parse(input.split("\n"))];
  const splitter = new LineSplitter(parser.checkLength);
  return [...parser.parse(splitter.push(requireBytes(input))), ...parser.parse(splitter.end())];
}

/** One line for each value, every line ending in `\n`. A value that JSON omits becomes `null`. */
export function stringifyJsonLines(
  values: Iterable<unknown>,
  options: ToJsonValueOptions = {},
): string {
  const compact = { ...options, space: undefined };
  let text = "";
  let number = 1;
  for (const value of values) {
    try {
      const line = stringify(value, compact) ?? "null";
      if (text.length + line.length >= MAX_STRING_LENGTH) throw tooLongForString();
      text += `${line}\n`;
    } catch (error) {
      throw onLine(number, error);
    }
    number++;
  }
  return text;
}
