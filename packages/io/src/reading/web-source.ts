import { alreadyRead } from "./already-read";
import type { Source, Step } from "./reading";

/** As much of a web ReadableStream as it takes to read one. */
export interface WebStream {
  getReader(): {
    read(): Promise<{ done?: boolean; value?: unknown }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** Whether it is closed now: a promise that has settled calls back before one that is made next. */
async function isClosed({ closed }: Partial<ReadableStreamGenericReader>): Promise<boolean> {
  let hasClosed = false;
  closed?.then(
    () => (hasClosed = true),
    () => {},
  );
  await Promise.resolve();
  return hasClosed;
}

/** A stream does not tell whether it was ever read, but a Response refuses one that was. */
function isDisturbed(stream: WebStream): boolean {
  try {
    new Response(stream as ReadableStream);
    return false;
  } catch {
    return typeof Response === "function";
  }
}

/** It is read through a reader, because Safari's streams are not async iterable. */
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
