/** An error with one of Node's `code`s, which callers of Buffer rely on. */
export function codedError(type: ErrorConstructor, code: string, message: string): Error {
  return Object.assign(new type(message), { code: `ERR_${code}` });
}

export function wrongType(action: string, expected: string, value: unknown): Error {
  const actual = Object.prototype.toString.call(value).slice("[object ".length, -1);
  const message = `Cannot ${action}: expected ${expected}, got ${actual}`;
  return codedError(TypeError, "INVALID_ARG_TYPE", message);
}

export function malformed(action: string, text: string, index: number, fault: string): Error {
  const character = JSON.stringify(text[index]);
  return new SyntaxError(`Cannot ${action}: ${character} at index ${index} ${fault}`);
}
