/**
 * The key of an async iterable's method. Hermes 0.12 has no `Symbol.asyncIterator`, and there the
 * code that Babel generates for `for await` looks for `"@@asyncIterator"` instead.
 * tooling/runtimes/test/react-native.test.ts runs the packages on that engine.
 */
export const asyncIteratorKey: typeof Symbol.asyncIterator =
  Symbol.asyncIterator ?? "@@asyncIterator";
