import { MAX_STRING_LENGTH } from "@isobase/buffer/internal";
import { checkFunction, checkNumber } from "@isobase/core/internal";
import { withContext } from "../errors";
import { readerFor } from "../formats/conventions";
import type { ParseOptions } from "../parse";
import { compressed } from "../text/encodings";
import { parseNatively } from "../text/native-json";
import { decodeFresh, type Reader } from "../walk/decode";
import type { DetailedLine, Line } from "./line";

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
 * With `onError`, input that starts like a formatted JSON value is refused only if no record starts
 * within this many characters. It could also be a JSON text sequence that has lost its first bytes.
 */
const MAX_CUT_RECORD_LENGTH = 1024 * 1024;

/** A bad first line that starts either one formatted JSON value, or the rest of a cut-off record. */
interface DoubtfulStart {
  readonly error: unknown;
  readonly text: string;
  readonly number: number;
  skippedLength: number;
}

function oneValueOverManyLines({ error: cause, text, number }: DoubtfulStart): Error {
  const kind = text.trim().startsWith("[") ? "array" : "object";
  const message = `Cannot read JSON Lines: this is one JSON ${kind} over many lines (use parse)`;
  return onLine(number, new SyntaxError(message, { cause }));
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
  private doubtfulStart: DoubtfulStart | undefined;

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
    if (this.doubtfulStart && this.skipsInDoubt(this.doubtfulStart, line)) return NO_VALUE;
    if (typeof line === "string") return this.parseText(line, this.lineNumber++);

    const { text, error, breakCount, isRecord } = line;
    const number = this.lineNumber;
    this.lineNumber += breakCount;
    if (isRecord) this.isKindUnknown = false;
    return error ? this.report(error, text, number) : this.parseText(text, number);
  }

  /**
   * Skips the lines after a doubtful start. If a record follows them, they are reported as one bad
   * record. If none does, the input is refused.
   */
  private skipsInDoubt(start: DoubtfulStart, line: Line): boolean {
    const { text, breakCount, isRecord, isEnd }: DetailedLine =
      typeof line === "string" ? { text: line, breakCount: 1 } : line;
    if (isRecord) {
      this.doubtfulStart = undefined;
      this.report(start.error, start.text, start.number);
      return false;
    }
    this.lineNumber += breakCount;
    start.skippedLength += text.length + 1;
    if (isEnd || start.skippedLength > MAX_CUT_RECORD_LENGTH) throw oneValueOverManyLines(start);
    return true;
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
    // gzip starts with the bytes 1F 8B, and a lenient UTF-8 decoder turns the second into U+FFFD.
    if (isFirst && text.trim().startsWith("\x1f\ufffd")) throw onLine(number, compressed());
    if (isFirst && DOCUMENT_START.test(text.trim())) {
      this.doubtfulStart = { error, text, number, skippedLength: 0 };
      if (!this.options.onError) throw oneValueOverManyLines(this.doubtfulStart);
      return NO_VALUE;
    }

    const hint = "; if this is one JSON array over many lines, use parse";
    const needsHint = isFirst && error instanceof SyntaxError && mayStartArray(text.trim());
    const located = onLine(number, needsHint ? withContext(error, hint) : error);
    if (!this.options.onError) throw located;
    this.options.onError(located, { line: number, text });
    return NO_VALUE;
  }
}
