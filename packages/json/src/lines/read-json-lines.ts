import {
  type BlobLike,
  chunksOf,
  chunksOfBlob,
  isBlobLike,
  isStream,
  utf16leToBytes,
  type WebStream,
} from "@isobase/buffer/internal";
import type { AbortOptions } from "@isobase/core";
import { throwIfAborted, typeName } from "@isobase/core/internal";
import type { Parsed } from "../platform-types";
import { requireBytes, UTF16LE } from "../text/encodings";
import { BlockDecoder } from "./block-decoder";
import type { Line } from "./line";
import { LineParser, NO_VALUE, type ParseLinesOptions } from "./line-parser";
import { LineSplitter } from "./line-splitter";
import { withShortcut } from "./with-shortcut";

/** A Blob, a web stream, or a Node stream or other async iterable, of bytes or of strings. */
export type ChunkSource = BlobLike | WebStream | AsyncIterable<string | ArrayBufferView>;

/** The options of {@link readJsonLines}. */
export interface ReadLinesOptions extends ParseLinesOptions, AbortOptions {}

function chunksOfSource(source: ChunkSource, { signal }: AbortOptions): AsyncIterable<unknown> {
  if (isStream(source)) return chunksOf(source, signal);
  if (isBlobLike(source)) return chunksOfBlob("read JSON Lines from the Blob", source, signal);
  throw new TypeError(
    `Cannot read JSON Lines: expected a stream or a Blob, got ${typeName(source)}`,
  );
}

/** The lines of a source, in batches. */
async function* linesOf(chunks: AsyncIterable<unknown>, maxLength: number): AsyncGenerator<Line[]> {
  const splitter = new LineSplitter(maxLength);
  let decoder: BlockDecoder | undefined;
  for await (const chunk of chunks) {
    const isText = typeof chunk === "string";
    decoder ??= new BlockDecoder(maxLength, isText ? UTF16LE : undefined);
    const bytes = isText ? utf16leToBytes(chunk) : requireBytes(chunk);
    for (const block of decoder.push(bytes)) yield splitter.split(block);
  }
  for (const block of decoder?.end() ?? []) yield splitter.split(block);
  yield splitter.end();
}

/**
 * The value of each line of a stream or Blob, as soon as the line is complete. If the reading ends
 * early, the source is closed as `for await` closes it. For a log, or anything else that isobase did
 * not write, give `format: "plain"`, which changes no string.
 *
 * @example
 * ```ts
 * import { readJsonLines } from "@isobase/json";
 *
 * const lines = readJsonLines(new Blob(['{"ip":"::1"}\n']), { format: "plain" });
 * (await lines.next()).value; // => { ip: "::1" }
 * ```
 */
export function readJsonLines(
  source: ChunkSource,
  options: ReadLinesOptions = {},
): AsyncGenerator<Parsed, void, undefined> {
  let parser: LineParser;
  let lines: Line[] = [];
  let index = 0;

  /** The next value in the lines at hand, or {@link NO_VALUE}. */
  function takeValue(): unknown {
    let value: unknown = NO_VALUE;
    while (value === NO_VALUE && index < lines.length) {
      throwIfAborted(options.signal);
      value = parser.parse(lines[index++]);
    }
    return value;
  }

  async function* values(): AsyncGenerator<unknown, void, undefined> {
    parser = new LineParser(options);
    for await (lines of linesOf(chunksOfSource(source, options), parser.maxLength)) {
      index = 0;
      for (let value = takeValue(); value !== NO_VALUE; value = takeValue()) yield value;
    }
  }

  return withShortcut(values(), takeValue, NO_VALUE);
}
