import { typeName, wellFormedJson } from "@isobase/core/internal";

/**
 * Creates an error with one of Node's `code` values, such as `ERR_OUT_OF_RANGE`, which callers
 * check.
 */
export function codedError(type: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new type(message), { code: `ERR_${code}` });
}

export function wrongType(action: string, expected: string, value: unknown): Error {
  const message = `Cannot ${action}: expected ${expected}, got ${typeName(value)}`;
  return codedError(TypeError, "INVALID_ARG_TYPE", message);
}

/**
 * Creates the error for malformed text. A decoder receives this function because it may see only a
 * part of the user's text, and only its caller can convert `index` to a position in the whole text.
 */
export type ErrorFactory = (index: number, problem: string) => Error;

export function malformedAt(
  action: string,
  character: string,
  index: number,
  problem: string,
): Error {
  const quoted = wellFormedJson(JSON.stringify(character));
  return new SyntaxError(`Cannot ${action}: ${quoted} at index ${index} ${problem}`);
}

export function malformed(action: string, text: string, index: number, problem: string): Error {
  return malformedAt(action, text[index], index, problem);
}
