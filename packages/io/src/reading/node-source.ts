import { asyncIteratorKey } from "@isobase/core/internal";
import { alreadyRead } from "./already-read";
import { type HttpStream, isCutOff, isServerRequest, watchForDroppedBody } from "./http-streams";
import type { Source } from "./reading";

/** As much of Node's Readable as it takes to read one. */
interface NodeReadable extends AsyncIterable<unknown>, HttpStream {
  readonly destroyed: boolean;
  readonly errored: unknown;
  readonly readableDidRead: boolean;
  readonly readableEnded: boolean;
  read(): unknown;
  resume(): unknown;
  destroy(): unknown;
  on(name: string, listener: (value: unknown) => void): unknown;
}

/** Whether it iterates as Node's Readable does, and not in a subclass's or another library's way. */
export function isNodeReadable(stream: AsyncIterable<unknown>): stream is NodeReadable {
  let owner: object | null = stream;
  while (owner && !Object.hasOwn(owner, asyncIteratorKey)) owner = Reflect.getPrototypeOf(owner);
  return !!owner && Object.hasOwn(owner, "readableDidRead");
}

function prematureClose(action: string): Error {
  const error = new Error(`Cannot ${action}: the stream was closed before its end`);
  return Object.assign(error, { code: "ERR_STREAM_PREMATURE_CLOSE" });
}

/**
 * Listens from now on, where the stream's own iterator would from its first `next`. A listener for
 * `readable` stops the flow, so that a chunk leaves only when it is read, and `data` listeners see it
 * then. The listener for `error` stays for good, as that of `pipeline` does: closing can fail too.
 */
export function nodeSource(action: string, stream: NodeReadable): Source<unknown> {
  /** The chunks that another reader of the stream has taken since. */
  let backlog: unknown[] = [];
  let backlogAt = 0;
  let isOwnRead = false;
  let isDraining = false;
  let ending: { error: unknown } | "whole" | undefined;
  let wake = (): void => {};
  const droppedBody = watchForDroppedBody(action, stream);

  function fail(error: unknown): void {
    ending ??= { error };
    wake();
  }

  function end(): void {
    const error = isCutOff(stream) ? prematureClose(action) : droppedBody();
    ending ??= error ? { error } : "whole";
    wake();
  }

  /** The next chunk, or null if there is none at hand. */
  function take(): unknown {
    if (backlogAt < backlog.length) {
      const chunk = backlog[backlogAt];
      backlog[backlogAt++] = undefined;
      return chunk;
    }
    if (backlogAt > 0) [backlog, backlogAt] = [[], 0];
    if (stream.destroyed) return null;
    isOwnRead = true;
    try {
      return stream.read();
    } finally {
      isOwnRead = false;
    }
  }

  function drain(): void {
    while (take() !== null);
  }

  stream.on("error", fail);
  stream.on("end", end);
  stream.on("close", () => ending ?? fail(prematureClose(action)));
  stream.on("readable", () => (isDraining ? drain() : wake()));
  stream.on("data", (chunk) => {
    if (isOwnRead || isDraining) return;
    backlog.push(chunk);
    wake();
  });
  // Nothing flows even so. But a paused HTTP/2 request has paused the stream beneath it too.
  stream.resume();

  if (stream.errored) fail(stream.errored);
  else if (stream.readableEnded && stream.readableDidRead) fail(alreadyRead(action));
  else if (stream.readableEnded) end();
  else if (stream.destroyed) fail(prematureClose(action));

  return {
    async read() {
      for (;;) {
        const chunk = take();
        if (chunk !== null) return { done: false, value: chunk };
        if (ending === "whole" || isDraining) return { done: true, value: undefined };
        if (ending) throw ending.error;
        await new Promise<void>((resolve) => (wake = resolve));
      }
    },
    async close(_, isExhausted) {
      if (isExhausted) return;
      // Destroying a request would take its response too, and leaving it paused would hold up the
      // next request on its connection. So the rest of its body is read and dropped.
      isDraining = isServerRequest(stream);
      if (isDraining) drain();
      else stream.destroy();
    },
  };
}
