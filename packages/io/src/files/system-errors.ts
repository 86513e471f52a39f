/**
 * Returns a `catch` callback that ignores errors with one of these codes, and rethrows all others.
 */
export function ignoring(...codes: string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (!codes.includes(error.code!)) throw error;
  };
}

/** Wraps a system error in an error whose message names the cause. The `code` stays the same. */
export function explained(cause: NodeJS.ErrnoException, action: string, reason: string): Error {
  const { code, errno, syscall, path } = cause;
  const error = new Error(`Cannot ${action}: ${reason} (${code})`, { cause });
  return Object.assign(error, { code, errno, syscall, path });
}
