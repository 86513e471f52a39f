const BUILT_IN_CLASSES = [SyntaxError, RangeError, TypeError, Error];

/** A new error that says more than `cause`, which may be someone else's and so is left alone. */
export function withContext(cause: unknown, context: string): Error {
  const Class = BUILT_IN_CLASSES.find((each) => cause instanceof each) ?? Error;
  const { message = String(cause), code } = Object(cause) as { message?: string; code?: unknown };
  return Object.assign(new Class(message + context, { cause }), code !== undefined && { code });
}

/** Whether {@link withContext} would keep the error's class. */
export function isOfBuiltInClass(error: unknown): boolean {
  return BUILT_IN_CLASSES.some((each) => (error as Error | undefined)?.constructor === each);
}

export function malformed(type: string): Error {
  return new SyntaxError(`Cannot read a malformed ${type}`);
}
