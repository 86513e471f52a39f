import type { AbortSignalLike } from "@isobase/core";
import { Reading } from "./reading";

/**
 * A minimal AbortSignal. Hermes 0.12 has no AbortController, and Node 20's warns of a leak at 11
 * listeners.
 */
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

/**
 * Creates a generator. The generator must pass `stop` to everything that it reads from or waits
 * for.
 */
export type Work<T> = (stop: AbortSignalLike) => AsyncGenerator<T, void, undefined>;

/**
 * Wraps a generator in an iterator that can be stopped at any moment. When the iteration ends, for
 * any reason, the `stop` signal is aborted. That closes the generator's sources, and so ends any
 * `await` that the generator is blocked on.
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
