/** A name as an emitter stores it: a number and its string are the same name. */
export function keyOf(name: PropertyKey): string | symbol {
  return typeof name === "number" ? String(name) : name;
}

/** Whether this is one of the events in which an emitter tells of its own listeners. */
export function isListenerEvent(name: PropertyKey): boolean {
  return name === "newListener" || name === "removeListener";
}

export function isName(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "symbol" || typeof value === "number";
}
