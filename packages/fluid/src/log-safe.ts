/** The first line repeats the message, so only the error's name is kept of it. */
function stackWithoutMessage(stack: string, name: unknown): string {
  const frames = stack.split("\n").slice(1);
  return (typeof name === "string" ? [name, ...frames] : frames).join("\n");
}

/** The message of anything thrown, and where it has them, its `errorType` and its stack's frames. */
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
