/** Throws unless `condition` holds. A numeric message is a short code, printed as `0x00a`. */
export function assert(
  condition: unknown,
  message: string | number = "Assertion failed",
): asserts condition {
  if (condition) return;
  throw new Error(
    typeof message === "number" ? `0x${message.toString(16).padStart(3, "0")}` : message,
  );
}

/** For the default of a `switch`: compiles only if every case is handled, and throws if reached. */
export function unreachableCase(value: never, message = "Unreachable Case"): never {
  throw new Error(message, { cause: value });
}
