// The data that moves through the reader of JSON Lines, in order:
//
//   chunks ──ChunkDecoder──> TextPiece ──LineSplitter──> Segment ──RecordJoiner──> Line ──LineParser──> values

/** Some text of the input, cut at no particular place. */
export interface TextPiece {
  readonly text: string;
  /** The length in the input's code units, which are bytes for UTF-8. */
  readonly length: number;
  /** Returns the length of a part of `text`, in the same units. */
  lengthOf(part: string): number;
  /**
   * Present if the bytes were malformed. Returns the error for bytes at this offset in their line.
   */
  errorAt?(offset: number): unknown;
}

/** The text between two separators. */
export interface Segment {
  /** If there is an error, as much of the text as can be shown. */
  readonly text: string;
  /** The length in the input's code units. */
  readonly length: number;
  /** Present if the text is too long, or its bytes were malformed. */
  readonly error?: unknown;
}

export const RECORD_SEPARATOR = "\x1e";

/** What follows a segment. `"\n"` stands for CRLF too, and `""` for no separator. */
export type Separator = "\n" | "\r" | "\0" | typeof RECORD_SEPARATOR | "";

/** The text of one value, with more to say about it than a string can. */
export interface DetailedLine {
  readonly text: string;
  /** Present if the text is already known to be bad. */
  readonly error?: unknown;
  /** How much the line number grows after this text. */
  readonly breakCount: number;
  /** Whether the text is a record of a JSON text sequence. */
  readonly isRecord?: boolean;
  /** Whether this is the blank line that marks the end of the input. */
  readonly isEnd?: boolean;
}

/**
 * A string is the usual case: the text of one value, or a blank line, followed by one line break.
 */
export type Line = string | DetailedLine;

export function breaksIn(separator: Separator): number {
  return separator === "\n" || separator === "\r" ? 1 : 0;
}
