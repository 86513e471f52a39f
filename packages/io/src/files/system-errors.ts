/** For `catch`: gives `undefined` in place of an error with one of these codes. */
export function ignoring(...codes: string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (!codes.includes(error.code!)) throw error;
  };
}

/** The system's error, with its `code`, in words that name the cause. */
export function explained(cause: NodeJS.ErrnoException, action: string, reason: string): Error {
  const { code, errno, syscall, path } = cause;
  const error = new Error(`Cannot ${action}: ${reason} (${code})`, { cause });
  return Object.assign(error, { code, errno, syscall, path });
}
