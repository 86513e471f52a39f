/** Returns the key under which an emitter stores an event name. `7` and `"7"` have the same key. */
export function keyOf(name: PropertyKey): string | symbol {
  return typeof name === "number" ? String(name) : name;
}

/** Whether `name` is one of the two events that an emitter emits when its listeners change. */
export function isListenerEvent(name: PropertyKey): boolean {
  return name === "newListener" || name === "removeListener";
}

export function isName(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "symbol" || typeof value === "number";
}
