export function refusal(reason: string, cause?: unknown): Error {
  return new SyntaxError(`Cannot unpack the archive: ${reason}`, { cause });
}
