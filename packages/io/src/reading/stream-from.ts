import { streamCallbacks } from "@isobase/buffer/internal";
import type { AbortSignalLike } from "@isobase/core";
import type { ByteStream } from "./byte-stream";
import { paced } from "./pacer";
import type { Reading } from "./reading";
import { stoppable, type Work } from "./stoppable";

/**
 * Creates a web stream that asks `work` for a chunk only when it is read. Cancelling it, or
 * aborting `signal`, stops the work.
 */
export function streamFrom(
  work: Work<Uint8Array>,
  signal: AbortSignalLike | undefined,
): ByteStream {
  let chunks: Reading<Uint8Array>;
  let isCancelled = false;

  const source: UnderlyingDefaultSource = {
    start(controller) {
      chunks = stoppable((stop) => {
        // An abort puts the stream in its error state at once, even if no read is pending.
        stop.addEventListener("abort", () => signal?.aborted && controller.error(stop.reason));
        return paced(work(stop), stop);
      }, signal);
    },
    async pull(controller) {
      const step = await chunks.next();
      if (isCancelled) return;
      if (step.done) controller.close();
      else controller.enqueue(step.value);
    },
    async cancel(reason) {
      isCancelled = true;
      await chunks.return(reason);
    },
  };
  const callbacks = streamCallbacks(ReadableStream, source);
  return new ReadableStream(callbacks, { highWaterMark: 0 }) as ByteStream;
}
