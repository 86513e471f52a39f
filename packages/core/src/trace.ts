/** Milliseconds on a monotonic clock with an arbitrary start. */
export function performanceNow(): number {
  return performance.now();
}

/** One reading of a {@link Trace}, in milliseconds. */
export interface ITraceEvent {
  /** Since the trace started. */
  readonly totalTimeElapsed: number;
  /** Since the previous reading, or the start. */
  readonly duration: number;
  /** The clock's value. */
  readonly tick: number;
}

/** A stopwatch with laps. */
export class Trace {
  /** A stopwatch that is running. */
  static start(): Trace {
    return startTrace();
  }

  /** The clock's value at the start. */
  readonly startTick: number;
  /** The clock's value at the last reading. */
  protected lastTick: number;

  protected constructor(startTick: number) {
    this.startTick = startTick;
    this.lastTick = startTick;
  }

  /** Ends a lap, and starts the next. */
  trace(): ITraceEvent {
    const { startTick, lastTick } = this;
    const tick = performanceNow();
    this.lastTick = tick;
    return { totalTimeElapsed: tick - startTick, duration: tick - lastTick, tick };
  }
}

/** Outside the class, which esbuild would rename to `_Trace` if it named itself. */
function startTrace(): Trace {
  return Reflect.construct(Trace, [performanceNow()]) as Trace;
}
