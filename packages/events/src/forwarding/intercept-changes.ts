import { wrapMethod } from "../wrap-method";

/** Those of Node's emitter, and EventEmitter2's two more. Each takes the event's name first. */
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

const FROZEN =
  "Cannot forward events to listeners that are added later: the target sends no newListener " +
  "event, and is not extensible";

/**
 * For an emitter that does not tell of its listeners: calls `onChange` after each of its methods that
 * can change them, with that call's first argument. Returns the function that undoes this.
 */
export function interceptChanges(target: object, onChange: (name: unknown) => void): () => void {
  if (!Object.isExtensible(target)) {
    // No error, since the listeners that it has already do hear their events.
    console.warn(FROZEN);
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
