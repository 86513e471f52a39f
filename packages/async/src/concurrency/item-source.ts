import { asyncIteratorKey, typeName } from "@isobase/core/internal";

/** The items of one `mapConcurrent`, and the iterator that reads them. */
export type ItemSource<Item> = { items: unknown } & (
  { isAsync: true; iterator: AsyncIterator<Item> } | { isAsync: false; iterator: Iterator<Item> }
);

interface NodeStream {
  pipe?: unknown;
  /** Only an HTTP server's request has a method. */
  method?: unknown;
  on(name: "error", listener: () => void): unknown;
  destroy?(): unknown;
}

export function openSource<Item>(
  action: string,
  items: Partial<Iterable<Item> & AsyncIterable<Item>>,
): ItemSource<Item> {
  const asyncIterator = items?.[asyncIteratorKey]?.();
  if (asyncIterator) return { items, isAsync: true, iterator: asyncIterator };
  const iterator = items?.[Symbol.iterator]?.();
  if (iterator) return { items, isAsync: false, iterator };
  throw new TypeError(`Cannot ${action}: expected an iterable of items, got ${typeName(items)}`);
}

/**
 * A Node stream's iterator does not close the stream before its first read, or during a read. An
 * HTTP server's request is left to its iterator, which keeps the socket open for the answer.
 */
function destroyIfNodeStream(stream: NodeStream): void {
  if (typeof stream.pipe !== "function" || !stream.destroy || stream.method) return;
  stream.on("error", () => {});
  stream.destroy();
}

export async function closeSource({ items, iterator }: ItemSource<unknown>): Promise<void> {
  try {
    destroyIfNodeStream(items as NodeStream);
    await iterator.return?.();
  } catch {
    // As in a `for` loop, the error that has stopped the work is the one to report.
  }
}
