import { stringToBuffer } from "@isobase/buffer";
import type { AbortOptions } from "@isobase/core";
import { throwIfAborted } from "@isobase/core/internal";
import type { Parsed } from "../platform-types";
import { requireBytes, UTF16LE } from "../text/encodings";
import { chunksOf, type ChunkSource } from "./chunks";
import { LineParser, type ParseLinesOptions } from "./line-parser";
import { LineSplitter } from "./line-splitter";

export interface ReadLinesOptions extends ParseLinesOptions, AbortOptions {}

/** The value of each line of a stream or Blob, holding one line in memory at a time. */
export async function* readJsonLines(
  source: ChunkSource,
  options: ReadLinesOptions = {},
): AsyncGenerator<Parsed, void, undefined> {
  const parser = new LineParser(options);
  let splitter: LineSplitter | undefined;
  for await (const chunk of chunksOf(source, options)) {
    const isText = typeof chunk === "string";
    splitter ??= new LineSplitter(parser.checkLength, isText ? UTF16LE : undefined);
    const bytes = requireBytes(isText ? stringToBuffer(chunk, "utf16le") : chunk);
    for (const value of parser.parse(splitter.push(bytes))) {
      throwIfAborted(options.signal);
      yield value;
    }
  }
  if (splitter) yield* parser.parse(splitter.end());
}
