import { MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { checkFunction, checkNumber } from "@isobase/core/internal";
import { withContext } from "../errors";
import { readerFor } from "../formats/conventions";
import type { ParseOptions } from "../parse";
import { compressed } from "../text/encodings";
import { parseNatively } from "../text/native-json";
import { decodeFresh, type Reader } from "../walk/decode";
import type { Line } from "./line";

/** The position and the text of a line that could not be read. */
export interface BadLineInfo {
  /** The line number. The first line is 1. */
  line: number;
  /**
   * The line without its line break. For a line that is too long, at most the first 1,000
   * characters.
   */
  text: string;
}

/** The options of {@link parseJsonLines}. */
export interface ParseLinesOptions extends ParseOptions {
  /**
   * The greatest length of a line. It is counted in bytes for UTF-8, and in 16-bit code units for
   * UTF-16 and strings. The default is 134,217,728, which is 128 MiB of UTF-8.
   */
  maxLineLength?: number | undefined;
  /**
   * Called for each bad line, after which reading continues. By default the first bad line throws.
   */
  onError?: ((error: Error, where: BadLineInfo) => void) | undefined;
}

const DEFAULT_MAX_LINE_LENGTH = 128 * 1024 * 1024;

/** The result for a blank line, and for a bad line that `onError` has been told of. */
export const NO_VALUE = Symbol("no value");

/**
 * The first line of an array or object that is formatted over many lines, such as `[`, `{` or
 * `[{"a":1},`. A record that was cut off rarely looks like that.
 */
const DOCUMENT_START = /^(\[[\s[{]*|\{|\[.*[}\]],)$/;

/**
 * Wraps an error in an error that has the line number in its message and in its `line` property.
 */
export function onLine(number: number, cause: unknown): Error {
  return Object.assign(withContext(cause, `, on line ${number}`), { line: number });
}

/**
 * Returns an error if a bad first line shows that the input is gzip or one formatted JSON value.
 */
function wrongKindOfFile(text: string, cause: unknown): Error | undefined {
  // gzip starts with the bytes 1F 8B, and a lenient UTF-8 decoder turns the second into U+FFFD.
  if (text.startsWith("\x1f\ufffd")) return compressed();
  if (!DOCUMENT_START.test(text)) return undefined;
  const kind = text.startsWith("[") ? "array" : "object";
  return new SyntaxError(
    `Cannot read JSON Lines: this is one JSON ${kind} over many lines (use parse)`,
    { cause },
  );
}

function mayStartArray(text: string): boolean {
  return text.startsWith("[") && !text.endsWith("]");
}

/** Turns lines into values, and counts the lines for its error messages. */
export class LineParser {
  readonly maxLength: number;
  private lineNumber = 1;
  /**
   * Whether a bad line could still mean that the whole input is something other than JSON Lines.
   */
  private isKindUnknown = true;

  constructor(
    private readonly options: ParseLinesOptions,
    private readonly reader: Reader = readerFor(options),
  ) {
    const { maxLineLength = DEFAULT_MAX_LINE_LENGTH, onError } = options;
    checkNumber("read JSON Lines", "maxLineLength", Number(maxLineLength), 0);
    if (onError !== undefined) checkFunction("use onError", onError);
    this.maxLength = Math.min(maxLineLength, MAX_STRING_LENGTH);
  }

  /** Returns the value of the next line, or {@link NO_VALUE}. */
  parse(line: Line): unknown {
    if (typeof line === "string") return this.parseText(line, this.lineNumber++);

    const { text, error, breakCount, isRecord } = line;
    const number = this.lineNumber;
    this.lineNumber += breakCount;
    if (isRecord) this.isKindUnknown = false;
    return error ? this.report(error, text, number) : this.parseText(text, number);
  }

  private parseText(text: string, number: number): unknown {
    if (text.trim() === "") return NO_VALUE;
    let value: unknown;
    try {
      value = decodeFresh(parseNatively(text), this.reader, this.options.maxDepth);
    } catch (error) {
      return this.report(error, text, number);
    }
    this.isKindUnknown = false;
    return value;
  }

  private report(error: unknown, text: string, number: number): typeof NO_VALUE {
    const isFirst = this.isKindUnknown;
    this.isKindUnknown = false;
    const fatal = isFirst ? wrongKindOfFile(text.trim(), error) : undefined;
    if (fatal) throw onLine(number, fatal);

    const hint = "; if this is one JSON array over many lines, use parse";
    const needsHint = isFirst && error instanceof SyntaxError && mayStartArray(text.trim());
    const located = onLine(number, needsHint ? withContext(error, hint) : error);
    if (!this.options.onError) throw located;
    this.options.onError(located, { line: number, text });
    return NO_VALUE;
  }
}
