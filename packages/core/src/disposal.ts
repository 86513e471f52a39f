/** An object that holds a resource, such as a timer or a subscription, until you call `dispose`. */
export interface IDisposable {
  /** Whether `dispose` has been called. */
  readonly disposed: boolean;
  /** Releases the object's resources. */
  dispose(): void;
}

/**
 * The key of the method that a `using` declaration calls. It is `Symbol.dispose` if the engine has
 * that symbol. Otherwise it is `Symbol.for("Symbol.dispose")`, which esbuild and Babel use instead
 * when they compile `using`.
 */
export const disposeSymbol: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/**
 * Returns a wrapper for functions that must not be called after `owner` is disposed. Each wrapped
 * function runs with `owner` as `this`.
 *
 * @throws Error from a wrapped function, if it is called while `owner.disposed` is true.
 * @example
 * ```ts
 * import { doIfNotDisposed } from "@isobase/core";
 *
 * const connection = { disposed: false };
 * const whileOpen = doIfNotDisposed(connection);
 * const send = whileOpen((text: string) => text.length);
 * send("hi"); // => 2
 * connection.disposed = true;
 * send("hi"); // throws: Already disposed
 * ```
 */
export function doIfNotDisposed<Owner extends Pick<IDisposable, "disposed">>(
  owner: Owner,
): <Args extends unknown[], Result>(
  fn: (this: Owner, ...args: Args) => Result,
) => (...args: Args) => Result;
/**
 * Wraps `fn` so that it cannot be called after `owner` is disposed. `fn` runs with `owner` as
 * `this`.
 *
 * @throws Error from the returned function, if it is called while `owner.disposed` is true.
 * @example
 * ```ts
 * import { doIfNotDisposed } from "@isobase/core";
 *
 * const send = doIfNotDisposed({ disposed: true }, (text: string) => text.length);
 * send("hi"); // throws: Already disposed
 * ```
 */
export function doIfNotDisposed<
  Owner extends Pick<IDisposable, "disposed">,
  Args extends unknown[],
  Result,
>(owner: Owner, fn: (this: Owner, ...args: Args) => Result): (...args: Args) => Result;
export function doIfNotDisposed(
  owner: Pick<IDisposable, "disposed">,
  fn?: (...args: unknown[]) => unknown,
): unknown {
  const guard =
    (guarded: NonNullable<typeof fn>) =>
    (...args: unknown[]): unknown => {
      if (owner.disposed) throw new Error("Already disposed");
      return guarded.apply(owner, args);
    };
  return fn ? guard(fn) : guard;
}
