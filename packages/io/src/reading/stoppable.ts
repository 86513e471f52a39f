import type { AbortSignalLike } from "@isobase/core";
import { Reading } from "./reading";

/** Not every runtime has an AbortController, and Node's warns of a leak at eleven listeners. */
class StopSignal implements AbortSignalLike {
  aborted = false;
  reason: unknown;
  private readonly listeners = new Set<() => void>();

  addEventListener(_type: "abort", listener: () => void): void {
    this.listeners.add(listener);
  }

  removeEventListener(_type: "abort", listener: () => void): void {
    this.listeners.delete(listener);
  }

  abort(reason: unknown): void {
    this.aborted = true;
    this.reason = reason;
    for (const listener of this.listeners) listener();
  }
}

/** Makes a generator that hands `stop` to all that it reads from and waits for. */
export type Work<T> = (stop: AbortSignalLike) => AsyncGenerator<T, void, undefined>;

/**
 * The values of a generator, as a reading that can be stopped at any moment. However that ends, `stop`
 * aborts, which closes the generator's sources and wakes it if it is waiting for one.
 */
export function stoppable<T>(work: Work<T>, signal: AbortSignalLike | undefined): Reading<T> {
  const stop = new StopSignal();
  const generator = work(stop);
  const close = async (reason: unknown): Promise<void> => {
    stop.abort(reason);
    await generator.return();
  };
  return new Reading({ read: () => generator.next(), close }, signal);
}
