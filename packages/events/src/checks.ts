export function checkMethods(role: string, value: unknown, methods: string[]): void {
  const missing = methods.find(
    (name) => typeof (value as Record<string, unknown> | null)?.[name] !== "function",
  );
  if (missing) throw new TypeError(`Cannot listen to events: the ${role} has no ${missing} method`);
}
