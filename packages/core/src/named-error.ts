/** An Error with a name of the platform's, such as `AbortError`. */
export function namedError(name: string, message: string, options?: { cause: unknown }): Error {
  // Assigning would throw where `Error.prototype` is frozen.
  const descriptor = { value: name, writable: true, configurable: true };
  return Object.defineProperty(new Error(message, options), "name", descriptor);
}
