// What the helpers and the forwarder need to know about the eventemitter2 package, version 6.
// helpers/emitter-adapters.test.ts checks all of it against the real package.

export function isEventEmitter2(emitter: object): boolean {
  return "listenersAny" in emitter;
}

/**
 * Returns `name` in a form that the emitter's `on`, `off`, `listeners` and `listenerCount` accept.
 * With its `wildcard` option, EventEmitter2 can emit a symbol or a number, but those four methods
 * ignore such a name or throw, unless it is wrapped in an array.
 */
export function listenerNameFor(emitter: object, name: PropertyKey): PropertyKey {
  if (typeof name !== "symbol" && typeof name !== "number") return name;
  const usesWildcards = isEventEmitter2(emitter) && Boolean(Reflect.get(emitter, "wildcard"));
  return usesWildcards ? ([name] as unknown as PropertyKey) : name;
}
