/** Returns the error for a stream that something else has consumed, and that would look empty. */
export function alreadyRead(action: string): Error {
  return new TypeError(`Cannot ${action}: the stream has already been read or cancelled`);
}
