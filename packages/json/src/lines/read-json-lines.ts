import {
  type BlobLike,
  type ByteSource,
  chunksOfSource,
  Pacer,
  stoppable,
  type WebStream,
} from "@isobase/io/internal";
import type { AbortOptions, AbortSignalLike } from "@isobase/core";
import type { Parsed } from "../parsed";
import { ChunkDecoder } from "./chunk-decoder";
import type { Line } from "./line";
import { lineIterator } from "./line-iterator";
import { LineParser, type ParseLinesOptions } from "./line-parser";
import { LineSplitter } from "./line-splitter";

/** A Blob, a web stream, or a Node stream or other async iterable, of bytes or of strings. */
export type ChunkSource = BlobLike | WebStream | AsyncIterable<string | ArrayBufferView>;

/** The options of {@link readJsonLines}. */
export interface ReadLinesOptions extends ParseLinesOptions, AbortOptions {}

/** The lines of a source, in batches. */
async function* linesOf(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  maxLength: number,
  stop: AbortSignalLike,
): AsyncGenerator<Line[], void, undefined> {
  const decoder = new ChunkDecoder(maxLength);
  const splitter = new LineSplitter(maxLength);
  const pacer = new Pacer(stop);
  for await (const chunk of chunks) {
    for (const block of decoder.push(chunk)) {
      if (typeof block === "string" && pacer.isTurnDue(block.length)) await pacer.turn();
      yield splitter.split(block);
    }
  }
  for (const block of decoder.end()) yield splitter.split(block);
  yield splitter.end();
}

// eslint-disable-next-line require-yield -- Wrong arguments are reported by the first `next`.
async function* refusing(error: unknown): AsyncGenerator<never, void, undefined> {
  throw error;
}

/**
 * The value of each line of a stream, a Blob or bytes, as soon as the line is complete. If the reading ends
 * early, even before it began, the source is closed at once. For a log, or anything else that isobase did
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
  source: ByteSource,
  options: ReadLinesOptions = {},
): AsyncGenerator<Parsed, void, undefined> {
  try {
    const parser = new LineParser(options);
    const batches = stoppable(
      (stop) => linesOf(chunksOfSource("read JSON Lines", source, stop), parser.maxLength, stop),
      options.signal,
    );
    return lineIterator(batches, parser, options.signal);
  } catch (error) {
    return refusing(error);
  }
}
