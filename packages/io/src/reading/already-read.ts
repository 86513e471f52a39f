/** For a stream that has given all that it had to someone else, and so would pass for an empty one. */
export function alreadyRead(action: string): Error {
  return new TypeError(`Cannot ${action}: the stream has already been read or cancelled`);
}
