import { checkFunction, checkNumber } from "@isobase/core/internal";
import { withContext } from "../errors";
import { readerFor } from "../formats/conventions";
import type { ParseOptions } from "../parse";
import { compressed } from "../text/encodings";
import { parseNatively } from "../text/native-json";
import { decodeFresh, type Reader } from "../walk/decode";
import { type BadLine, type Line, tooLong } from "./line";

/** Where a bad line is, and what it holds. */
export interface BadLineInfo {
  /** Counted from 1. */
  line: number;
  /** The line without its ending. Only the start of one that is too long. */
  text: string;
}

/** The options of {@link parseJsonLines}. */
export interface ParseLinesOptions extends ParseOptions {
  /** In code units: bytes of UTF-8, or 16-bit units of UTF-16 and strings. 128 Mi by default. */
  maxLineLength?: number | undefined;
  /** Is told of each bad line, after which the reading goes on. Without it, a bad line throws. */
  onError?: ((error: Error, where: BadLineInfo) => void) | undefined;
}

const DEFAULT_MAX_LINE_LENGTH = 128 * 1024 * 1024;

/** What a blank line gives, and a bad one that has been reported. */
export const NO_VALUE = Symbol("no value");

/** How a formatter starts an array or an object over many lines. A cut-off record rarely looks so. */
const DOCUMENT_START = /^(\[[\s[{]*|\{|\[.*[}\]],)$/;

/** The error again, with the line in its message and as `line`. */
export function onLine(number: number, cause: unknown): Error {
  return Object.assign(withContext(cause, `, on line ${number}`), { line: number });
}

/** Why the first line shows that the input is no JSON Lines at all, if it does. */
function wrongKindOfFile(text: string, cause: unknown): Error | undefined {
  if (text.startsWith("\x1f\ufffd")) return compressed();
  if (!DOCUMENT_START.test(text)) return undefined;
  const kind = text.startsWith("[") ? "array" : "object";
  return new SyntaxError(
    `Cannot read JSON Lines: this is one JSON ${kind} over many lines (use parse)`,
    { cause },
  );
}

/** Turns lines into values, and counts them for its errors. */
export class LineParser {
  readonly maxLength: number;
  private number = 0;
  private hasSeenText = false;

  constructor(
    private readonly options: ParseLinesOptions,
    private readonly reader: Reader = readerFor(options),
  ) {
    const { maxLineLength = DEFAULT_MAX_LINE_LENGTH, onError } = options;
    checkNumber("read JSON Lines", "maxLineLength", Number(maxLineLength), 0);
    if (onError !== undefined) checkFunction("use onError", onError);
    this.maxLength = maxLineLength;
  }

  /** The next line's value, or {@link NO_VALUE}. */
  parse(line: Line): unknown {
    if (typeof line !== "string") return this.reportBadLine(line);
    this.number++;
    if (line.length > this.maxLength) return this.report(tooLong(line, this.maxLength));
    if (line.trim() === "") return NO_VALUE;

    let value: unknown;
    try {
      value = decodeFresh(parseNatively(line), this.reader, this.options.maxDepth);
    } catch (error) {
      return this.report({ error, text: line });
    }
    this.hasSeenText = true;
    return value;
  }

  private reportBadLine(line: BadLine): typeof NO_VALUE {
    if (!line.isWithinLine) this.number++;
    this.report(line);
    // The part after it has the same number as the part before.
    if (line.isWithinLine) this.number--;
    return NO_VALUE;
  }

  private report({ error, text }: BadLine): typeof NO_VALUE {
    const isFirst = !this.hasSeenText;
    this.hasSeenText = true;
    const fatal = isFirst ? wrongKindOfFile(text.trim(), error) : undefined;
    if (fatal) throw onLine(this.number, fatal);

    const mayStartArray =
      isFirst &&
      error instanceof SyntaxError &&
      /^\s*\[/.test(text) &&
      !text.trimEnd().endsWith("]");
    const hint = "; if this is one JSON array over many lines, use parse";
    const located = onLine(this.number, mayStartArray ? withContext(error, hint) : error);
    if (!this.options.onError) throw located;
    this.options.onError(located, { line: this.number, text });
    return NO_VALUE;
  }
}
