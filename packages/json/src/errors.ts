const BUILT_IN_CLASSES = [SyntaxError, RangeError, TypeError, Error];

/**
 * Returns a new error whose message is that of `cause` followed by `context`. It has the same
 * built-in class and the same `code`. `cause` is not modified, because it may be the user's own
 * error.
 */
export function withContext(cause: unknown, context: string): Error {
  const Class = BUILT_IN_CLASSES.find((each) => cause instanceof each) ?? Error;
  const { message = String(cause), code } = Object(cause) as { message?: string; code?: unknown };
  return Object.assign(new Class(message + context, { cause }), code !== undefined && { code });
}

/**
 * Whether `error` is a plain Error, SyntaxError, RangeError or TypeError, and not of a subclass.
 */
export function isOfBuiltInClass(error: unknown): boolean {
  return BUILT_IN_CLASSES.some((each) => (error as Error | undefined)?.constructor === each);
}

export function malformed(type: string): Error {
  return new SyntaxError(`Cannot read a malformed ${type}`);
}
