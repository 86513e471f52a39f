import { checkFunction, checkNumber } from "@isobase/core/internal";
import { startTimeout } from "./start-timeout";
import { checkNotDisposed, Resource } from "../resource";

/** A timeout that can be started and cleared many times. */
export interface ITimer {
  /** Whether the timer is running. */
  readonly hasTimer: boolean;
  /** Starts the timer. If it is already running, the earlier timeout is cancelled. */
  start(): void;
  /** Stops the timer without calling its handler. */
  clear(): void;
}

/** The timeout that is currently pending. */
interface Run {
  readonly durationMs: number;
  readonly handler: () => void;
  readonly cancel: () => void;
}

interface TimerState {
  readonly defaultMs: number;
  readonly defaultHandler: () => void;
  run: Run | undefined;
}

const state = Symbol("state");

function checkRun(durationMs: number, handler: () => void): void {
  checkNumber("start a timer", "the duration", durationMs);
  checkFunction("start a timer", handler);
}

function startRun(timer: TimerState, durationMs: number, handler: () => void): void {
  let hasExpired = false;
  const cancel = startTimeout(() => {
    hasExpired = true;
    timer.run = undefined;
    handler();
  }, durationMs);
  // A test's stub of `setTimeout` may have called back already.
  if (!hasExpired) timer.run = { durationMs, handler, cancel };
}

/**
 * Calls a handler after a delay, and can be started, restarted and cleared any number of times,
 * even from inside the handler. Durations may be longer than 24.8 days.
 *
 * @example
 * ```ts
 * import { Timer } from "@isobase/async";
 *
 * using watchdog = new Timer(1000, () => console.log("the server is silent"));
 * watchdog.start();
 * watchdog.restart(); // The 1,000 ms begin again.
 * watchdog.hasTimer; // => true
 * ```
 */
export class Timer extends Resource implements ITimer {
  private readonly [state]: TimerState;

  /**
   * Creates a timer that is not running yet.
   *
   * @param defaultTimeout The duration in milliseconds that `start` uses by default. A fraction is
   *   rounded up, and a negative value counts as 0.
   * @param defaultHandler The function that is called by default when the time is up.
   * @param getCurrentTick Not used. It is accepted for code that was written for Fluid's Timer.
   * @throws TypeError if the duration is not a number, or the handler is not a function.
   * @throws RangeError if the duration is NaN.
   */
  constructor(defaultTimeout: number, defaultHandler: () => void, getCurrentTick?: () => number);
  constructor(defaultTimeout: number, defaultHandler: () => void) {
    super();
    checkRun(defaultTimeout, defaultHandler);
    this[state] = { defaultMs: defaultTimeout, defaultHandler, run: undefined };
  }

  /** Whether the timer is running. */
  get hasTimer(): boolean {
    return this[state].run !== undefined;
  }

  /**
   * Starts the timer. If it is already running, the earlier timeout is cancelled.
   *
   * @param ms The duration in milliseconds. The default is the constructor's `defaultTimeout`.
   * @param handler The function to call. The default is the constructor's `defaultHandler`.
   * @throws Error if the timer has been disposed. Invalid arguments throw as in the constructor.
   */
  start(
    ms: number = this[state].defaultMs,
    handler: () => void = this[state].defaultHandler,
  ): void {
    checkNotDisposed(this);
    checkRun(ms, handler);
    this.clear();
    startRun(this[state], ms, handler);
  }

  /**
   * Starts the countdown again from now. The timer keeps the duration and handler of its current
   * countdown, unless you pass new ones. If the timer is not running, this is the same as `start`.
   *
   * @param ms The new duration in milliseconds.
   * @throws The same errors as `start`.
   */
  restart(ms?: number, handler?: () => void): void {
    const { run } = this[state];
    if (!run) return this.start(ms, handler);
    ms ??= run.durationMs;
    handler ??= run.handler;
    checkRun(ms, handler);
    // Set the new timeout first. Node would otherwise discard its empty timer list and build it again.
    startRun(this[state], ms, handler);
    run.cancel();
  }

  /** Stops the timer without calling its handler. Does nothing if the timer is not running. */
  clear(): void {
    this[state].run?.cancel();
    this[state].run = undefined;
  }

  /** Stops the timer permanently. Starting it again throws an Error. */
  override dispose(): void {
    super.dispose();
    this.clear();
  }
}
