/** A line that could not become text: it is too long, or its bytes are malformed. */
export interface BadLine {
  error: unknown;
  /** As much of it as can be shown. */
  text: string;
}

export type Line = string | BadLine;

/** Text that ends with a line break, unless it is the last; or a bad line, whose break starts the next. */
export type Block = string | BadLine;

/** How much of a line that is too long is shown. */
export const EXCERPT_LENGTH = 1000;

export function tooLong(text: string, maxLength: number): BadLine {
  const error = new RangeError(`Cannot read a line longer than ${maxLength} (maxLineLength)`);
  return { error, text: text.slice(0, EXCERPT_LENGTH) };
}
