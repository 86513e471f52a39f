import { yieldToEventLoop } from "@isobase/async";
import type { AbortSignalLike } from "@isobase/core";

/** Half of what browsers call a long task, which leaves the other half for the piece under way. */
const TURN_EVERY_MS = 25;

/** The clock is read after each this much. So less work never waits, and runs under fake timers too. */
const MIN_BYTES_A_TURN = 65_536;

/** Gives the event loop its turns during long work, which awaiting settled promises does not. */
export class Pacer {
  private lastTurnAt = performance.now();
  private bytes = 0;

  constructor(private readonly signal: AbortSignalLike | undefined) {}

  /** Ask before working on `bytes` more. */
  isTurnDue(bytes: number): boolean {
    const isWorthAsking = this.bytes >= MIN_BYTES_A_TURN;
    this.bytes = isWorthAsking ? bytes : this.bytes + bytes;
    return isWorthAsking && performance.now() - this.lastTurnAt >= TURN_EVERY_MS;
  }

  async turn(): Promise<void> {
    await yieldToEventLoop({ signal: this.signal });
    this.lastTurnAt = performance.now();
  }
}

/** The same chunks, with turns of the event loop between them. */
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
