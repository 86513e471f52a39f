// A stream that has a `readable` listener does not flow. A chunk reaches a pipe only when someone
// calls `read`. The listener may belong to a consumer that is at work, such as a `for await` loop,
// and then any chunk that we read would be lost to that consumer. Or the listener may belong to an
// async iterator that was left unfinished, and then nothing arrives unless we read.

import { scheduleMacrotask } from "@isobase/async";
import type { NodeStream } from "./node-stream";
import { isHeldByReadableListener, isWaitingForRead } from "./stream-state";

/**
 * Calls a stream's `read` in place of a consumer that has stopped doing so. A consumer counts as
 * stopped if data lies unread for a whole iteration of the event loop, before the consumer has been
 * seen to read.
 */
export class Puller {
  private consumer: "unknown" | "on trial" | "stopped" | "reading" = "reading";
  private isOwnRead = false;

  constructor(
    private readonly stream: NodeStream,
    private readonly wantsChunk: () => boolean,
  ) {}

  /** Starts to watch the stream, if it has a `readable` listener. Call this before piping it. */
  start(): void {
    const { stream, pull } = this;
    if (!isHeldByReadableListener(stream)) return;
    this.consumer = "unknown";
    stream.on("readable", pull);
    // Our listener must not hold the stream back once the other listeners have gone.
    stream.on("removeListener", (name) => {
      if (name === "readable" && stream.listenerCount!(name) === 1) {
        stream.removeListener?.(name, pull);
      }
    });
  }

  /** Notes that a chunk has arrived, and returns whether another consumer's `read` caused that. */
  noteChunk(): boolean {
    if (this.isOwnRead) return false;
    this.consumer = "reading";
    return isHeldByReadableListener(this.stream);
  }

  /** Moves the available chunks into the pipe, unless another consumer may want them. */
  readonly pull = (): void => {
    if (this.consumer === "unknown" && isWaitingForRead(this.stream)) this.startTrial();
    if (this.consumer !== "stopped") return;
    this.isOwnRead = true;
    try {
      while (this.wantsChunk() && this.stream.read?.() !== null);
    } finally {
      this.isOwnRead = false;
    }
  };

  private startTrial(): void {
    this.consumer = "on trial";
    const endTrial = (): void => {
      if (this.consumer === "on trial") this.consumer = "stopped";
      this.pull();
    };
    // The first task can still run in the current iteration of the event loop.
    scheduleMacrotask(() => scheduleMacrotask(endTrial));
  }
}
