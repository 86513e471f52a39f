import { typeName, wellFormedJson } from "@isobase/core/internal";

/** An error with one of Node's `code`s, which callers of Buffer rely on. */
export function codedError(type: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new type(message), { code: `ERR_${code}` });
}

export function wrongType(action: string, expected: string, value: unknown): Error {
  const message = `Cannot ${action}: expected ${expected}, got ${typeName(value)}`;
  return codedError(TypeError, "INVALID_ARG_TYPE", message);
}

export function malformed(action: string, text: string, index: number, fault: string): Error {
  return new SyntaxError(
    `Cannot ${action}: ${wellFormedJson(JSON.stringify(text[index]))} at index ${index} ${fault}`,
  );
}
