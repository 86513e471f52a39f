// The errors for text that may be valid JSON by itself, but could be a fragment of something larger.

import type { Separator } from "./line";

const NUMBER = /^-?\d[\d.e+-]*$/i;

/** `12` may be the start of `123`, so RFC 7464 requires white space after a number or a literal. */
export function cutOffError(text: string): Error | undefined {
  if (text === "" || /[\s"\]}]/.test(text[text.length - 1])) return undefined;
  return new SyntaxError("Cannot read a record that may be cut off: no line break follows it");
}

export function fragmentError(): Error {
  return new SyntaxError("Cannot read text between records: it may be a part of a damaged record");
}

export function strayValueError(): Error {
  return new SyntaxError(
    "Cannot read text after a 0x1E in the middle of a line: only an object or an array may start there",
  );
}

/** UTF-16 that is appended to UTF-8 has a NUL beside each digit, and a crash can cut a number too. */
export function cutNumberError(
  before: Separator,
  text: string,
  after: Separator,
): Error | undefined {
  const touchesNul =
    (before === "\0" && NUMBER.test(text.trimEnd())) ||
    (after === "\0" && NUMBER.test(text.trimStart()));
  if (!touchesNul) return undefined;
  return new SyntaxError("Cannot read a number that touches a NUL character: it may be cut off");
}
