import { reactive, ref } from "vue";

type Wrap = <T extends object>(target: T) => T;

function isWrappable(value: unknown): value is object {
  const type = Object.prototype.toString.call(value);
  return type === "[object Object]" || type === "[object Array]";
}

/** Wraps what it hands out too, and remembers nothing, so that no object is ever equal to itself. */
const forgetful: Wrap = (target) =>
  new Proxy(target, {
    get(object, key, receiver) {
      const value: unknown = Reflect.get(object, key, receiver);
      return isWrappable(value) ? forgetful(value) : value;
    },
  });

/** Rows for `describe.each`: a label, and a function that puts an object behind such a proxy. */
export const proxies: [string, Wrap][] = [
  ["Vue's reactive", reactive as Wrap],
  ["Vue's ref", (target) => ref<unknown>(target).value as typeof target],
  ["a bare Proxy", (target) => new Proxy(target, {})],
  ["a deep Proxy", forgetful],
];

/** An instance of a subclass whose own fields have every name that the class might want to use. */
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
