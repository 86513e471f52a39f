// What it takes to keep a stream's chunks coming while other code uses the same stream.

import { baseClassOf, type Listener, type NodeStream } from "./node-stream";
import type { PipeDestination } from "./pipe-destination";
import { destroyedDestinations } from "./stream-state";

/** got 11 overrides `pipe` to throw once its download has been read from, even after `unshift`. */
function pipe(stream: NodeStream, destination: PipeDestination): void {
  try {
    stream.pipe(destination);
  } catch (error) {
    const base = baseClassOf(stream);
    if (!base || base.pipe === stream.pipe) throw error;
    base.pipe.call(stream, destination);
  }
}

/**
 * Pipes `stream` to `destination`. A user's `unpipe()` or `removeAllListeners("data")` would remove
 * this pipe along with the user's own, so the pipe is put back for as long as `isNeeded` is true.
 */
export function keepPiped(
  stream: NodeStream,
  destination: PipeDestination,
  isNeeded: () => boolean,
): void {
  const dataListeners = (): Listener[] => stream.listeners?.("data") ?? [];
  let pipeListener: Listener | undefined;
  // Node 20's streams do not emit `removeListener` for the last listener of an event. With a spare
  // listener beside it, the pipe's listener is never the last.
  const spare: Listener = () => {};

  function connect(): void {
    const others = dataListeners();
    pipe(stream, destination);
    pipeListener = dataListeners().find((listener) => !others.includes(listener));
  }

  // This runs before the old pipe removes its own listener, which is then not put back.
  destination.on("unpipe", () => (isNeeded() ? connect() : stream.removeListener?.("data", spare)));
  connect();
  if (!pipeListener) return;
  stream.on("data", spare);
  stream.on("removeListener", (_name, listener) => {
    const isOurs = listener === pipeListener || listener === spare;
    if (isOurs && isNeeded()) stream.on("data", listener as Listener);
  });
}

/**
 * Removes the stream's pipes to destinations that were closed before they were piped to, such as
 * the response to a client that has left. The stream would wait for ever for their `drain` event.
 */
export function unpipeDestroyed(stream: NodeStream): void {
  for (const destination of destroyedDestinations(stream)) {
    // `unpipe` alone does not end the wait for a Writable that was destroyed before it was full.
    destination.emit("drain");
    stream.unpipe?.(destination);
  }
}
