export function invalidArchive(reason: string, cause?: unknown): Error {
  return new SyntaxError(`Cannot unpack the archive: ${reason}`, { cause });
}
