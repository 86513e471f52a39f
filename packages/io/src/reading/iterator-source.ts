import { asyncIteratorKey } from "@isobase/core/internal";
import type { Source } from "./reading";

/** A stream of Node's, or one of streamx, minipass or an old readable-stream. */
interface NodeLikeStream {
  on(name: "error", listener: (error: unknown) => void): unknown;
  destroy(): unknown;
}

export function isNodeLike(stream: object): stream is NodeLikeStream {
  return "pipe" in stream && "destroy" in stream && "on" in stream;
}

/** The iterator is made now, which is when that of `readline`, say, starts to listen. */
export function iteratorSource(iterable: AsyncIterable<unknown>): Source<unknown> {
  const iterator = iterable[asyncIteratorKey]();
  const stream = isNodeLike(iterable) ? iterable : undefined;
  // The iterator of such a stream may hear errors, and close it, only in the middle of a read.
  let failure: { error: unknown } | undefined;
  stream?.on("error", (error) => (failure ??= { error }));
  return {
    async read() {
      if (failure) throw failure.error;
      return iterator.next();
    },
    async close(_, isExhausted) {
      if (isExhausted) return;
      const returned = iterator.return?.();
      stream?.destroy();
      await returned;
    },
  };
}
