/**
 * Throws a TypeError if `value` lacks one of `methods`. `role` is what the message calls the value,
 * such as "emitter" or "source".
 */
export function checkMethods(role: string, value: unknown, methods: string[]): void {
  const members = value as Record<string, unknown> | null | undefined;
  const missing = methods.find((name) => typeof members?.[name] !== "function");
  if (missing) throw new TypeError(`Cannot listen to events: the ${role} has no ${missing} method`);
}

/** Throws a TypeError unless `names`, the value of the given option or argument, is an array. */
export function checkNames(action: string, option: string, names: unknown): void {
  if (!Array.isArray(names)) {
    throw new TypeError(`Cannot ${action}: ${option} is ${typeof names}, not an array of names`);
  }
}
