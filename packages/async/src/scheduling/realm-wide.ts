const STORE_KEY = Symbol.for("isobase.async.shared.1");

type Store = Record<string, unknown>;

let store: Store | undefined;

/**
 * Returns the shared value with this name, and calls `create` to make it on first use. The value is
 * kept on the global object, so all copies of this package get the same one, for example its ESM
 * and CommonJS builds. If the global object is frozen, each copy has its own value.
 */
export function realmWide<T>(name: string, create: () => T): T {
  if (!store) {
    store = (globalThis as Record<symbol, Store | undefined>)[STORE_KEY] ?? {};
    Reflect.set(globalThis, STORE_KEY, store);
  }
  store[name] ??= create();
  return store[name] as T;
}
