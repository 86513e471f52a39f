import { alreadyRead } from "./already-read";
import type { Source, Step } from "./reading";

/** The part of a web ReadableStream that isobase uses to read it. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done?: boolean; value?: unknown }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/**
 * Checks whether the reader's stream is already closed. If the `closed` promise has already
 * resolved, its callback runs before the `await` below continues.
 */
async function isClosed({ closed }: Partial<ReadableStreamGenericReader>): Promise<boolean> {
  let hasClosed = false;
  closed?.then(
    () => (hasClosed = true),
    () => {},
  );
  await Promise.resolve();
  return hasClosed;
}

/**
 * Checks whether the stream was ever read or cancelled. A stream has no property for that, but the
 * Response constructor throws for such a stream.
 */
function isDisturbed(stream: WebStream): boolean {
  try {
    new Response(stream as ReadableStream);
    return false;
  } catch {
    return typeof Response === "function";
  }
}

/**
 * Reads a web stream through its reader, because not every browser's streams are async iterable.
 */
export function webSource(action: string, stream: WebStream): Source<unknown> {
  const reader = stream.getReader();
  const wasClosed = isClosed(reader);
  let hasBegun = false;
  return {
    async read() {
      if (!hasBegun && (await wasClosed)) {
        reader.releaseLock();
        if (isDisturbed(stream)) throw alreadyRead(action);
        return { done: true, value: undefined };
      }
      hasBegun = true;
      return reader.read() as Promise<Step<unknown>>;
    },
    async close(reason, isExhausted) {
      const cancelled = isExhausted ? undefined : reader.cancel(reason);
      reader.releaseLock();
      await cancelled;
    },
  };
}
