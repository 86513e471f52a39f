/**
 * Replaces the first line of a stack trace, which in V8 repeats the message, with the error's name.
 */
function stackWithoutMessage(stack: string, name: unknown): string {
  const frames = stack.split("\n").slice(1);
  return (typeof name === "string" ? [name, ...frames] : frames).join("\n");
}

/**
 * Extracts the properties to log from any thrown value, and leaves out all others.
 *
 * @returns The value's `message`, or the value as a string if it has no message. `errorType` and
 *   `stack` are included if they are strings. The stack's first line is replaced by the error's
 *   name.
 * @example
 * ```ts
 * import { extractLogSafeErrorProperties } from "@isobase/fluid";
 *
 * const thrown = { message: "Timed out", errorType: "network", token: "secret" };
 * extractLogSafeErrorProperties(thrown); // => { message: "Timed out", errorType: "network" }
 * ```
 */
export function extractLogSafeErrorProperties(error: unknown): {
  message: string;
  errorType?: string | undefined;
  stack?: string | undefined;
} {
  const members = Object(error) as Record<string, unknown>;
  const message = typeof members.message === "string" ? members.message : String(error);
  if (typeof error !== "object" || Array.isArray(error)) return { message };

  const { errorType, name, stack } = members;
  return {
    message,
    ...(typeof errorType === "string" && { errorType }),
    ...(typeof stack === "string" && { stack: stackWithoutMessage(stack, name) }),
  };
}
