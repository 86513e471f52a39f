import { reactive, ref } from "vue";

type Wrap = <T extends object>(target: T) => T;

function isWrappable(value: unknown): value is object {
  const type = Object.prototype.toString.call(value);
  return type === "[object Object]" || type === "[object Array]";
}

/**
 * Wraps an object in a Proxy that also wraps every nested object it returns. It creates a new Proxy
 * on each read, so reading one property twice returns two values that are not `===`.
 */
const forgetful: Wrap = (target) =>
  new Proxy(target, {
    get(object, key, receiver) {
      const value: unknown = Reflect.get(object, key, receiver);
      return isWrappable(value) ? forgetful(value) : value;
    },
  });

/**
 * Rows for `describe.each`. Each has a label, and a function that wraps an object in that kind of
 * Proxy.
 */
export const proxies: [string, Wrap][] = [
  ["Vue's reactive", reactive as Wrap],
  ["Vue's ref", (target) => ref<unknown>(target).value as typeof target],
  ["a bare Proxy", (target) => new Proxy(target, {})],
  ["a deep Proxy", forgetful],
];

/**
 * Creates an instance, and then overwrites each of its string-keyed fields, as a subclass with
 * fields of the same names would. A class that keeps its state under a symbol still works
 * afterwards. The fields of Node's EventEmitter are left alone.
 */
export function ofNosySubclass<Args extends unknown[], T extends object>(
  Class: new (...args: Args) => T,
  ...args: Args
): T {
  const instance = new Class(...args);
  const isTheBaseEmitters = (name: string): boolean => /^_(events|maxListeners)/.test(name);
  for (const name of Object.getOwnPropertyNames(instance)) {
    if (!isTheBaseEmitters(name))
      Object.defineProperty(instance, name, { value: "the subclass's" });
  }
  return instance;
}
