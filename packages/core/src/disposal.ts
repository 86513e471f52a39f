/** Something that holds a resource until it is disposed. */
export interface IDisposable {
  readonly disposed: boolean;
  dispose(): void;
}

/** `Symbol.dispose`, or where the engine lacks it the key that esbuild and Babel use for `using`. */
export const disposeSymbol: typeof Symbol.dispose = Symbol.dispose ?? Symbol.for("Symbol.dispose");

/** Wraps a function so that it runs with `owner` as `this`, and throws once `owner` is disposed. */
export function doIfNotDisposed<Owner extends Pick<IDisposable, "disposed">>(
  owner: Owner,
): <Args extends unknown[], Result>(
  fn: (this: Owner, ...args: Args) => Result,
) => (...args: Args) => Result;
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
