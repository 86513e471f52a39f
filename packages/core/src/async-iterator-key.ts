/** `Symbol.asyncIterator`, or where Hermes lacks it the key that Babel's `for await` looks for. */
export const asyncIteratorKey: typeof Symbol.asyncIterator =
  Symbol.asyncIterator ?? "@@asyncIterator";
