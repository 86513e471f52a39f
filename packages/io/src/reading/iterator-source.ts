import { asyncIteratorKey } from "@isobase/core/internal";
import { isNodeStream } from "./node-streams/node-stream";
import type { Source } from "./reading";

/**
 * Reads an async iterable. Its iterator is created during this call, because some iterables, such
 * as `readline`'s, only start to listen for values then.
 */
export function iteratorSource(iterable: AsyncIterable<unknown>): Source<unknown> {
  const iterator = iterable[asyncIteratorKey]();
  // A Node-style stream gets here if it has a custom iterator. That iterator may not listen for
  // errors between reads, and may not destroy the stream when it is stopped.
  const stream = isNodeStream(iterable) ? iterable : undefined;
  let failure: { error: unknown } | undefined;
  stream?.on("error", (error) => (failure ??= { error }));
  return {
    async read() {
      if (failure) throw failure.error;
      return iterator.next();
    },
    async close(_reason, isExhausted) {
      if (isExhausted) return;
      const returned = iterator.return?.();
      stream?.destroy?.();
      await returned;
    },
  };
}
