import { yieldToEventLoop } from "@isobase/async";
import type { AbortSignalLike } from "@isobase/core";

/** Half of what browsers call a long task, which leaves the other half for the piece under way. */
const TURN_EVERY_MS = 25;

/** Less work than this never waits for a turn, and so runs under fake timers too. */
const MIN_BYTES_A_TURN = 65_536;

/** Gives the event loop its turns during long work, which awaiting settled promises does not. */
export class Pacer {
  private lastTurnAt = performance.now();
  private bytes = 0;

  constructor(private readonly signal: AbortSignalLike | undefined) {}

  /** Await this before working on `bytes` more. */
  before(bytes: number): Promise<void> | undefined {
    const isDue =
      this.bytes >= MIN_BYTES_A_TURN && performance.now() - this.lastTurnAt >= TURN_EVERY_MS;
    this.bytes = isDue ? bytes : this.bytes + bytes;
    return isDue ? this.turn() : undefined;
  }

  private async turn(): Promise<void> {
    await yieldToEventLoop({ signal: this.signal });
    this.lastTurnAt = performance.now();
  }
}
