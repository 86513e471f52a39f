import { withContext } from "../errors";
import { readerFor } from "../formats/conventions";
import type { ParseOptions } from "../parse";
import { readTree } from "../text/read-tree";
import { decode, type Reader } from "../walk/decode";

export interface ParseLinesOptions extends ParseOptions {
  /** In code units: bytes of UTF-8, or 16-bit units of UTF-16 and strings. 128 Mi by default. */
  maxLineLength?: number | undefined;
}

const DEFAULT_MAX_LINE_LENGTH = 128 * 1024 * 1024;

/** The error again, naming the line. */
export function onLine(number: number, cause: unknown): Error {
  return withContext(cause, `, on line ${number}`);
}

/** Turns lines into values, and counts them for its errors. */
export class LineParser {
  private readonly reader: Reader;
  private readonly maxDepth: number | undefined;
  private readonly maxLength: number;
  private number = 1;

  constructor(options: ParseLinesOptions, reader: Reader = readerFor(options)) {
    const { maxDepth, maxLineLength = DEFAULT_MAX_LINE_LENGTH } = options;
    if (!(maxLineLength >= 0))
      throw new RangeError(`Cannot use maxLineLength ${maxLineLength}: expected 0 or more`);
    this.reader = reader;
    this.maxDepth = maxDepth;
    this.maxLength = maxLineLength;
  }

  readonly checkLength = (length: number): void => {
    if (length > this.maxLength)
      throw new RangeError(`Cannot read a line longer than ${this.maxLength} (maxLineLength)`);
  };

  *parse(lines: Iterable<string>): Generator<unknown> {
    try {
      for (const line of lines) {
        this.checkLength(line.length);
        if (/\S/.test(line)) yield decode(readTree(line), this.reader, this.maxDepth);
        this.number++;
      }
    } catch (error) {
      throw onLine(this.number, error);
    }
  }
}
