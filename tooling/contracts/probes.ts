// Sources whose chunks a test supplies one at a time, and that report whether they were left open.

export interface Probe<Source = unknown> {
  source: Source;
  feed(chunk: unknown): void;
  end(): void;
  fail(error: unknown): void;
  /** Whether the reader still has to close or release the source. */
  isOpen(): boolean;
}

export function webStreamProbe(): Probe<ReadableStream> {
  let controller: ReadableStreamDefaultController;
  let isOver = false;
  const unlessOver = (finish: () => void): void => {
    if (!isOver) finish();
    isOver = true;
  };
  const source = new ReadableStream({
    start: (given) => void (controller = given),
    cancel: () => void (isOver = true),
  });
  return {
    source,
    feed: (chunk) => controller.enqueue(chunk),
    end: () => unlessOver(() => controller.close()),
    fail: (error) => unlessOver(() => controller.error(error)),
    isOpen: () => !isOver || source.locked,
  };
}

/**
 * An async iterator that is not a generator, so its `return` takes effect even while `next` is
 * pending.
 */
export function iteratorProbe(): Probe<AsyncIterable<unknown>> {
  const inner = webStreamProbe();
  const reader = inner.source.getReader();
  let isOver = false;
  const iterator: AsyncIterator<unknown> = {
    async next() {
      const step = await reader.read();
      isOver ||= step.done;
      return step;
    },
    async return() {
      isOver = true;
      return { done: true, value: undefined };
    },
  };
  return { ...inner, source: { [Symbol.asyncIterator]: () => iterator }, isOpen: () => !isOver };
}

/** A Blob-like object. It counts as open only after `stream()` has been called. */
export function blobProbe(size: number): Probe<object> {
  const inner = webStreamProbe();
  let isOpened = false;
  const stream = (): ReadableStream => {
    isOpened = true;
    return inner.source;
  };
  return { ...inner, source: { size, stream }, isOpen: () => isOpened && inner.isOpen() };
}
