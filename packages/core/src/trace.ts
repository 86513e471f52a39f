/**
 * Returns the time in milliseconds on a monotonic clock, as `performance.now()` does. The clock's
 * zero point is arbitrary, so only the difference between two readings has a meaning.
 *
 * @example
 * ```ts
 * import { performanceNow } from "@isobase/core";
 *
 * const start = performanceNow();
 * const elapsedMs = performanceNow() - start;
 * elapsedMs >= 0; // => true
 * ```
 */
export function performanceNow(): number {
  return performance.now();
}

/** One measurement of a {@link Trace}. */
export interface ITraceEvent {
  /** The milliseconds since the trace started. */
  readonly totalTimeElapsed: number;
  /** The milliseconds since the previous measurement, or since the start if this is the first. */
  readonly duration: number;
  /** The value of {@link performanceNow} at this measurement, in milliseconds. */
  readonly tick: number;
}

/**
 * Measures elapsed time, like a stopwatch with laps. Create one with `Trace.start()`.
 *
 * @example
 * ```ts
 * import { Trace } from "@isobase/core";
 *
 * const stopwatch = Trace.start();
 * const firstLap = stopwatch.trace();
 * firstLap.duration === firstLap.totalTimeElapsed; // => true
 * ```
 */
export class Trace {
  /** Creates a trace that starts measuring now. */
  static start(): Trace {
    return startTrace();
  }

  /** The value of {@link performanceNow} when the trace started, in milliseconds. */
  readonly startTick: number;
  /** The value of {@link performanceNow} at the latest measurement, in milliseconds. */
  protected lastTick: number;

  protected constructor(startTick: number) {
    this.startTick = startTick;
    this.lastTick = startTick;
  }

  /** Returns the time since the start and since the previous call, and begins a new lap. */
  trace(): ITraceEvent {
    const { startTick, lastTick } = this;
    const tick = performanceNow();
    this.lastTick = tick;
    return { totalTimeElapsed: tick - startTick, duration: tick - lastTick, tick };
  }
}

/**
 * This function is outside the class because esbuild renames a class that refers to itself, which
 * would change `Trace.name` to `"_Trace"`. `Reflect.construct` gets past the protected constructor.
 */
function startTrace(): Trace {
  return Reflect.construct(Trace, [performanceNow()]) as Trace;
}
