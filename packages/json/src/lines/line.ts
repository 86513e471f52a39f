/** A line that could not become text: it is too long, or its bytes are malformed. */
export interface BadLine {
  error: unknown;
  /** As much of it as can be shown. */
  text: string;
  /** Whether it stands within a line, whose parts before and after it are read by themselves. */
  isWithinLine?: boolean;
}

export type Line = string | BadLine;

/**
 * Text that ends with a line break or a NUL, unless it is the last; or a bad line, whose break starts
 * the next.
 */
export type Block = string | BadLine;

/** How much of a line that is too long is shown. */
export const EXCERPT_LENGTH = 1000;

export function tooLong(text: string, maxLength: number): BadLine {
  const error = new RangeError(`Cannot read a line longer than ${maxLength} (maxLineLength)`);
  return { error, text: text.slice(0, EXCERPT_LENGTH) };
}

/** What a crash leaves in a log, and so does rotating it by copy and truncate. */
export function runOfNuls(): BadLine {
  const error = new SyntaxError("Cannot read a run of NUL characters as JSON");
  return { error, text: "\0", isWithinLine: true };
}
