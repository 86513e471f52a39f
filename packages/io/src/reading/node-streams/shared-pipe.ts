// A Node-style stream is read through its own `pipe`, as `stream.pipeline` reads it. All of our
// calls on one stream share one pipe:
//
//                                    ┌──> the reader that takes the chunk
//   stream ──pipe──> unread chunks ──┤
//                                    └──> the backlog of each other reader
//
// With a pipe for each call, a `readJsonLines` whose lines are read later would pause the stream,
// and a `saveFile` of the same stream would wait for ever.

import { realmWide } from "@isobase/async/internal";
import { alreadyRead } from "../already-read";
import type { ReadOptions, Source, Step } from "../reading";
import { ChunkQueue } from "./chunk-queue";
import { closedEarly, type Ending, endingAtEnd, endingSoFar } from "./ending";
import { isServerRequest, keepArrivedBody } from "./http-streams";
import type { NodeStream } from "./node-stream";
import { PipeDestination } from "./pipe-destination";
import { keepPiped, unpipeDestroyed } from "./piping";
import { Puller } from "./puller";
import { hasBufferedChunks, isByteMode, onEarlyClose } from "./stream-state";

/** One call that reads the stream. */
interface Reader extends ReadOptions {
  readonly action: string;
  /** The chunks that other readers have taken, and that this reader has not yet read. */
  readonly backlog: ChunkQueue;
  /** Makes a read that is waiting look again. */
  wake?(): void;
}

/**
 * Every copy of this package in the process shares these objects, from version 1.2.0 on. Those
 * copies call `addReader` and `disconnectIfReopened`, so the two methods cannot change.
 */
class SharedPipe {
  private readonly readers = new Set<Reader>();
  /** The chunks that no reader has taken yet. */
  private readonly unread: ChunkQueue;
  private readonly puller: Puller;
  private readonly destination = new PipeDestination(
    (chunk) => this.receive(chunk),
    () => this.receiveEnd(),
  );
  private ending: Ending | undefined;
  private hasReceivedEnd = false;
  private isPaused = false;
  private wasRead = false;
  /** Whether a reader has stopped before the end. The stream is then destroyed, or drained. */
  private wasStopped = false;

  constructor(private readonly stream: NodeStream) {
    this.unread = new ChunkQueue(isByteMode(stream));
    this.puller = new Puller(stream, () => !this.isPaused && !this.ending);
    // This listener is never removed, as in `pipeline`, because closing the stream can fail too.
    stream.on("error", (error) => this.finish(() => error));
    this.ending ??= endingSoFar(stream);
    if (!this.ending) this.connect();
  }

  /** Adds a reader, which gets every chunk that no other reader has taken yet. */
  addReader(action: string, options: ReadOptions): Source<unknown> {
    const isReadToEnd = this.wasRead && this.ending === "whole" && this.unread.isEmpty;
    if (isReadToEnd || this.wasStopped) throw alreadyRead(action);

    const reader: Reader = { ...options, action, backlog: new ChunkQueue(isByteMode(this.stream)) };
    this.readers.add(reader);
    return {
      read: () => this.read(reader),
      close: async (_reason, isExhausted) => this.removeReader(reader, isExhausted),
    };
  }

  /**
   * Disconnects this pipe if its stream has ended and has since been opened again, as happens when
   * `connect` is called again on a socket. Returns whether it did.
   */
  disconnectIfReopened(): boolean {
    const { readableEnded, destroyed } = this.stream;
    const isOpen = readableEnded === false && destroyed === false;
    const isReopened = isOpen && !!this.ending && this.readers.size === 0;
    if (isReopened) this.stream.unpipe?.(this.destination);
    return isReopened;
  }

  private connect(): void {
    const { stream, destination } = this;
    onEarlyClose(stream, () => this.finish(closedEarly));
    keepArrivedBody(stream);
    this.puller.start();
    keepPiped(stream, destination, () => !this.ending);
  }

  private receive(chunk: unknown): boolean {
    const isWanted = !this.ending && !(this.wasStopped && this.readers.size === 0);
    if (isWanted) this.unread.push(chunk);
    this.wakeReaders();
    // Pausing would not slow another consumer down, and in readable-stream 3 the `drain` event
    // afterwards would take chunks away from that consumer.
    const wasReadByOther = this.puller.noteChunk();
    this.isPaused ||= this.unread.isFull && !this.wasStopped && !wasReadByOther;
    return !this.isPaused;
  }

  private receiveEnd(): void {
    this.hasReceivedEnd = true;
    this.finishIfDrained();
  }

  /** A producer that calls `emit("end")` by hand leaves chunks in the stream, which still arrive. */
  private finishIfDrained(): void {
    if (this.ending || !this.hasReceivedEnd || hasBufferedChunks(this.stream)) return;
    this.finish(endingAtEnd(this.stream));
  }

  private finish(ending: Ending): void {
    this.ending ??= ending;
    this.wakeReaders();
  }

  private async read(reader: Reader): Promise<Step<unknown>> {
    // Calls that are made together, as in `Promise.all`, must all be added before a chunk is taken.
    if (!this.wasRead) await Promise.resolve();
    while (this.readers.has(reader)) {
      if (!reader.backlog.isEmpty) return { done: false, value: this.takeFromBacklog(reader) };
      unpipeDestroyed(this.stream);
      this.puller.pull();
      if (this.canTakeUnread()) return { done: false, value: this.takeUnread(reader) };
      this.finishIfDrained();
      const ending = this.unread.isEmpty ? this.ending : undefined;
      if (ending === "whole") break;
      if (ending) throw ending(reader.action);
      await new Promise<void>((resolve) => (reader.wake = resolve));
    }
    return { done: true, value: undefined };
  }

  /**
   * No reader may get ahead of an eager reader, whose backlog would otherwise grow without limit.
   */
  private canTakeUnread(): boolean {
    for (const { isEager, backlog } of this.readers) {
      if (isEager && !backlog.isEmpty) return false;
    }
    return !this.unread.isEmpty;
  }

  private takeFromBacklog(reader: Reader): unknown {
    this.wakeReaders();
    return reader.backlog.take();
  }

  private takeUnread(taker: Reader): unknown {
    const chunk = this.unread.take();
    this.wasRead = true;
    for (const reader of this.readers) if (reader !== taker) reader.backlog.push(chunk);
    this.wakeReaders();
    if (!this.unread.isFull) this.resume();
    return chunk;
  }

  private removeReader(reader: Reader, isExhausted: boolean): void {
    this.wakeReaders();
    this.readers.delete(reader);
    if (isExhausted) return;
    this.wasStopped = true;
    if (isServerRequest(this.stream)) {
      // Destroying a request would destroy its response too, and leaving it paused would hold up
      // the next request on its connection. So the rest of its body is read, and dropped if no
      // reader is left.
      this.resume();
      this.puller.pull();
    } else {
      this.finish(closedEarly);
      this.stream.destroy?.();
    }
  }

  private resume(): void {
    if (!this.isPaused) return;
    this.isPaused = false;
    this.destination.emit("drain");
  }

  private wakeReaders(): void {
    for (const reader of this.readers) reader.wake?.();
  }
}

/** Starts to read a stream through the pipe that all of our calls on that stream share. */
export function pipeSource(
  action: string,
  stream: NodeStream,
  options: ReadOptions,
): Source<unknown> {
  const pipes = realmWide("pipes", () => new WeakMap<NodeStream, SharedPipe>());
  let pipe = pipes.get(stream);
  if (!pipe || pipe.disconnectIfReopened()) {
    pipe = new SharedPipe(stream);
    pipes.set(stream, pipe);
  }
  return pipe.addReader(action, options);
}
