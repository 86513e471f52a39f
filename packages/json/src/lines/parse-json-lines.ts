import type { Parsed } from "../parsed";
import { requireBytes } from "../text/encodings";
import type { JsonInput } from "../text/read-tree";
import { BlockDecoder } from "./block-decoder";
import type { Block, Line } from "./line";
import { LineParser, NO_VALUE, type ParseLinesOptions } from "./line-parser";
import { LineSplitter } from "./line-splitter";

/** The values in all the blocks of an input. */
export function parseBlocks(blocks: Iterable<Block>, parser: LineParser): unknown[] {
  const splitter = new LineSplitter(parser.maxLength);
  const values: unknown[] = [];
  const parseLines = (lines: Line[]): void => {
    for (let index = 0; index < lines.length; index++) {
      const value = parser.parse(lines[index]);
      if (value !== NO_VALUE) values.push(value);
    }
  };
  for (const block of blocks) parseLines(splitter.split(block));
  parseLines(splitter.end());
  return values;
}

function* blocksOfBytes(bytes: Uint8Array, maxLength: number): Generator<Block> {
  const decoder = new BlockDecoder(maxLength);
  yield* decoder.push(bytes);
  yield* decoder.end();
}

/**
 * The value of each line that is not blank. An error gives its line number. For a log, or anything
 * else that `stringifyJsonLines` did not write, give `format: "plain"`, which changes no string.
 *
 * @example
 * ```ts
 * import { parseJsonLines } from "@isobase/json";
 *
 * parseJsonLines('{"ip":"::1"}\n', { format: "plain" }); // => [{ ip: "::1" }]
 * ```
 */
export function parseJsonLines(input: JsonInput, options: ParseLinesOptions = {}): Parsed[] {
  const parser = new LineParser(options);
  const blocks =
    typeof input === "string" ? [input] : blocksOfBytes(requireBytes(input), parser.maxLength);
  return parseBlocks(blocks, parser);
}
