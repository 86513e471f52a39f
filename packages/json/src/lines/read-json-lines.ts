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

/**
 * A Blob, a web stream, a Node-style stream or any other async iterable, of bytes or of strings.
 */
export type ChunkSource = BlobLike | WebStream | AsyncIterable<string | ArrayBufferView>;

/** The options of {@link readJsonLines}. */
export interface ReadLinesOptions extends ParseLinesOptions, AbortOptions {}

/** Yields the lines of a source in batches. */
async function* linesOf(
  chunks: AsyncIterable<unknown> | Iterable<unknown>,
  maxLength: number,
  stop: AbortSignalLike,
): AsyncGenerator<Line[], void, undefined> {
  const decoder = new ChunkDecoder();
  const splitter = new LineSplitter(maxLength);
  const pacer = new Pacer(stop);
  for await (const chunk of chunks) {
    for (const piece of decoder.decode(chunk)) {
      if (pacer.isTurnDue(piece.length)) await pacer.turn();
      const lines = splitter.split(piece);
      if (lines.length > 0) yield lines;
    }
  }
  for (const piece of decoder.flush()) yield splitter.split(piece);
  yield splitter.end();
}

// eslint-disable-next-line require-yield -- Wrong arguments are reported by the first `next`.
async function* refusing(error: unknown): AsyncGenerator<never, void, undefined> {
  throw error;
}

/**
 * Reads JSON Lines from a stream, a Blob or bytes, and yields the value of each line as soon as the
 * line is complete. It also reads JSON text sequences (RFC 7464), such as the output of `jq --seq`.
 * If you stop early, with `break`, `return()` or the signal, the source is closed at once.
 *
 * For a log, or anything else that isobase did not write, pass `format: "plain"`. The default
 * format treats a string that starts with `:` as an escape, and so would read `"::1"` as `":1"`.
 *
 * The call itself never throws. The errors below are thrown while you iterate.
 *
 * @param source Its chunks may be strings, or bytes in UTF-8 or UTF-16.
 * @throws SyntaxError for a malformed line, and RangeError for a line that exceeds `maxLineLength`
 * or `maxDepth`, unless `options.onError` is given. The error's `line` property has the line
 * number.
 * @throws TypeError if `source` has another type, or is a stream that was already read.
 * @throws The error of the stream, or the signal's `reason` if it is aborted.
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
