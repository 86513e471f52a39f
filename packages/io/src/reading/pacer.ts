import { yieldToEventLoop } from "@isobase/async";
import type { AbortSignalLike } from "@isobase/core";

/**
 * Browsers report a task of 50 ms as long. Yielding after half of that leaves time to finish a
 * chunk.
 */
const YIELD_EVERY_MS = 25;

/**
 * The clock is read only once for this many bytes. Work on fewer bytes therefore never yields, so
 * it also completes under fake timers.
 */
const BYTES_PER_CLOCK_CHECK = 65_536;

/**
 * Lets the event loop run during long work. Awaiting promises that have already settled does not do
 * that, so timers and rendering would wait until all the work is done.
 */
export class Pacer {
  private lastYieldAt = performance.now();
  private bytes = 0;

  constructor(private readonly signal: AbortSignalLike | undefined) {}

  /**
   * Adds `bytes` to the count of work done, and returns whether the caller should await `turn` before
   * it works on those bytes. Call this exactly once for each piece of work.
   */
  isTurnDue(bytes: number): boolean {
    const isWorthAsking = this.bytes >= BYTES_PER_CLOCK_CHECK;
    this.bytes = isWorthAsking ? bytes : this.bytes + bytes;
    return isWorthAsking && performance.now() - this.lastYieldAt >= YIELD_EVERY_MS;
  }

  /** Waits for the next iteration of the event loop. */
  async turn(): Promise<void> {
    await yieldToEventLoop({ signal: this.signal });
    this.lastYieldAt = performance.now();
  }
}

/** Yields the same chunks, and lets the event loop run between them about every 25 ms. */
export async function* paced(
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignalLike | undefined,
): AsyncGenerator<Uint8Array, void, undefined> {
  const pacer = new Pacer(signal);
  for await (const chunk of chunks) {
    if (pacer.isTurnDue(chunk.length)) await pacer.turn();
    yield chunk;
  }
}
