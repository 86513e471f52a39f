import { typeName, wellFormedJson } from "@isobase/core/internal";

/** An error with one of Node's `code`s, which callers of Buffer rely on. */
export function codedError(type: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new type(message), { code: `ERR_${code}` });
}

export function wrongType(action: string, expected: string, value: unknown): Error {
  const message = `Cannot ${action}: expected ${expected}, got ${typeName(value)}`;
  return codedError(TypeError, "INVALID_ARG_TYPE", message);
}

/** Makes the error for what is wrong at an index of the text being decoded. */
export type Refusal = (index: number, fault: string) => Error;

export function malformedAt(
  action: string,
  character: string,
  index: number,
  fault: string,
): Error {
  const quoted = wellFormedJson(JSON.stringify(character));
  return new SyntaxError(`Cannot ${action}: ${quoted} at index ${index} ${fault}`);
}

export function malformed(action: string, text: string, index: number, fault: string): Error {
  return malformedAt(action, text[index], index, fault);
}
