/** Creates an Error with the given `name`, such as the standard `"AbortError"`. */
export function namedError(name: string, message: string, options?: { cause: unknown }): Error {
  // Assigning `error.name` would throw if the application has frozen `Error.prototype`.
  const descriptor = { value: name, writable: true, configurable: true };
  return Object.defineProperty(new Error(message, options), "name", descriptor);
}
