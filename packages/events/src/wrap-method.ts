export type Method = (this: unknown, name: PropertyKey, ...args: unknown[]) => unknown;

/**
 * Replaces a method with a wrapper, on this emitter only. Returns a function that restores the
 * method. If other code has wrapped the method again in the meantime, that function does nothing,
 * because restoring the method would remove the other wrapper too.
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
