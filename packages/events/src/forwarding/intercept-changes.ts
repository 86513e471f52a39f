import { wrapMethod } from "../wrap-method";

/**
 * The methods that add or remove listeners. `many` and `prependMany` are EventEmitter2's, and the
 * rest are Node's. Each takes the event's name as its first argument.
 */
const CHANGING_METHODS = [
  "on",
  "addListener",
  "once",
  "many",
  "prependListener",
  "prependOnceListener",
  "prependMany",
  "off",
  "removeListener",
  "removeAllListeners",
];

const NOT_EXTENSIBLE_WARNING =
  "Cannot forward events to listeners that are added later: the target sends no newListener " +
  "event, and is not extensible";

/**
 * Wraps the methods that add or remove listeners, for an emitter that does not emit `newListener`
 * and `removeListener`. After each call, `onChange` receives the call's first argument. Returns a
 * function that removes the wrappers.
 */
export function interceptChanges(target: object, onChange: (name: unknown) => void): () => void {
  if (!Object.isExtensible(target)) {
    // Warn instead of throwing, because the target's existing listeners still receive their events.
    console.warn(NOT_EXTENSIBLE_WARNING);
    return () => {};
  }
  const unwrappers = CHANGING_METHODS.filter(
    (name) => typeof Reflect.get(target, name) === "function",
  ).map((name) =>
    wrapMethod(
      target,
      name,
      (method) =>
        function (...args) {
          const result = method.apply(this, args);
          onChange(args[0]);
          return result;
        },
    ),
  );
  return () => unwrappers.forEach((unwrap) => unwrap());
}
