const STORE_KEY = Symbol.for("isobase.async.shared.1");

type Store = Record<string, unknown>;

let store: Store | undefined;

/**
 * A value that is made on first use, and that every copy of this package in the realm gets: its ESM
 * and CommonJS builds, for one. Where the global object is frozen, each copy has its own.
 */
export function realmWide<T>(name: string, create: () => T): T {
  if (!store) {
    store = (globalThis as Record<symbol, Store | undefined>)[STORE_KEY] ?? {};
    Reflect.set(globalThis, STORE_KEY, store);
  }
  store[name] ??= create();
  return store[name] as T;
}
