import type { ByteStream } from "@isobase/buffer/internal";
import type { AbortSignalLike } from "@isobase/core";
import { abortReason } from "@isobase/core/internal";

/**
 * A web stream that asks `chunks` for one only when its reader does. Cancelling it, or aborting
 * `signal`, ends the generator.
 */
export function streamFrom(
  chunks: AsyncGenerator<Uint8Array, void>,
  signal: AbortSignalLike | undefined,
): ByteStream {
  let controller: ReadableStreamDefaultController;
  let isOver = false;
  let isPulling = false;

  function finish(): void {
    isOver = true;
    signal?.removeEventListener("abort", abort);
  }

  function fail(error: unknown): void {
    finish();
    controller.error(error);
  }

  function abort(): void {
    fail(abortReason(signal!));
    // The stream has its error already, so a failure to close has nowhere to go.
    chunks.return().catch(() => {});
  }

  const source: UnderlyingDefaultSource = {
    start(given) {
      controller = given;
      if (signal?.aborted) abort();
      else signal?.addEventListener("abort", abort);
    },
    async pull() {
      isPulling = true;
      const step = await chunks.next().catch(fail);
      isPulling = false;
      if (isOver || !step) return;
      if (!step.done) return controller.enqueue(step.value);
      finish();
      controller.close();
    },
    async cancel() {
      finish();
      // It would wait behind a `next` under way, which a stalled source may never answer.
      const closed = chunks.return();
      if (isPulling) closed.catch(() => {});
      else await closed;
    },
  };
  return new ReadableStream(source, { highWaterMark: 0 }) as ByteStream;
}
