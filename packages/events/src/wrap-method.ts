export type Method = (this: unknown, name: PropertyKey, ...args: unknown[]) => unknown;

/**
 * Gives one emitter a method of its own, in front of the one that it has. Returns the function that
 * takes it away, unless someone has wrapped it since: then it stays under theirs.
 */
export function wrapMethod(
  emitter: object,
  name: string,
  wrap: (method: Method) => Method,
): () => void {
  const own = Object.getOwnPropertyDescriptor(emitter, name);
  const wrapper = wrap(Reflect.get(emitter, name) as Method);
  Object.defineProperty(emitter, name, { value: wrapper, writable: true, configurable: true });
  return () => {
    if (Reflect.get(emitter, name) !== wrapper) return;
    if (own) Object.defineProperty(emitter, name, own);
    else Reflect.deleteProperty(emitter, name);
  };
}
