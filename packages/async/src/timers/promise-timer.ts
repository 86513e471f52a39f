import { abortable, type AbortOptions } from "@isobase/core";
import { checkFunction } from "@isobase/core/internal";
import { Resource } from "../resource";
import { type ITimer, Timer } from "./timer";

/** How a run of a {@link PromiseTimer} ended. */
export interface IPromiseTimerResult {
  /**
   * `"timeout"` if the time ran out. `"cancel"` if the timer was cleared, restarted or disposed
   * first.
   */
  timerResult: "timeout" | "cancel";
}

/** An {@link ITimer} whose `start` returns a promise that says how the run ended. */
export interface IPromiseTimer extends Omit<ITimer, "start"> {
  /** Starts the timer, and resolves when it times out or is cancelled. */
  start(): Promise<IPromiseTimerResult>;
}

interface PromiseTimerState {
  readonly timer: Timer;
  /**
   * Resolves the promise that the latest `start` returned. Undefined while the timer is not
   * running.
   */
  settle: ((result: IPromiseTimerResult) => void) | undefined;
}

const state = Symbol("state");

function finish(current: PromiseTimerState, timerResult: "timeout" | "cancel"): void {
  const { settle } = current;
  current.settle = undefined;
  settle?.({ timerResult });
}

/**
 * Calls a handler after a delay, like {@link Timer}. Its `start` also returns a promise that says
 * whether the timer timed out or was cancelled.
 *
 * @example
 * ```ts
 * import { PromiseTimer } from "@isobase/async";
 *
 * using timer = new PromiseTimer(1000, () => console.log("no answer"));
 * const outcome = timer.start();
 * timer.clear();
 * await outcome; // => { timerResult: "cancel" }
 * ```
 */
export class PromiseTimer extends Resource implements IPromiseTimer {
  private readonly [state]: PromiseTimerState;

  /**
   * Creates a timer that is not running yet.
   *
   * @param defaultTimeout The duration in milliseconds that `start` uses by default.
   * @param defaultHandler The function that is called by default when the time is up.
   * @throws TypeError if the duration is not a number, or the handler is not a function.
   * @throws RangeError if the duration is NaN.
   */
  constructor(defaultTimeout: number, defaultHandler: () => void) {
    super();
    checkFunction("create a timer", defaultHandler);
    const timer = new Timer(defaultTimeout, () => this.wrapHandler(defaultHandler));
    this[state] = { timer, settle: undefined };
  }

  /** Whether the timer is running. */
  get hasTimer(): boolean {
    return this[state].timer.hasTimer;
  }

  /**
   * Starts the timer, and resolves when it times out or is cancelled. If the timer is already
   * running, the promise of the earlier `start` resolves with `"cancel"`.
   *
   * @param ms The duration in milliseconds. The default is the constructor's `defaultTimeout`.
   * @param handler The function to call. The default is the constructor's `defaultHandler`.
   * @throws Rejects with the signal's `reason` if `options.signal` is aborted, which also stops the
   *   timer. Rejects with an Error if the timer has been disposed.
   */
  start(
    ms?: number,
    handler?: () => void,
    options: AbortOptions = {},
  ): Promise<IPromiseTimerResult> {
    const current = this[state];
    return abortable(options.signal, (resolve) => {
      current.timer.start(ms, handler && (() => this.wrapHandler(handler)));
      finish(current, "cancel");
      current.settle = resolve;
      // A test's stub of `setTimeout` may have called back already.
      if (!current.timer.hasTimer) finish(current, "timeout");
      return () => {
        if (current.settle === resolve) this.clear();
      };
    });
  }

  /** Stops the timer without calling its handler. The pending promise resolves with `"cancel"`. */
  clear(): void {
    this[state].timer.clear();
    finish(this[state], "cancel");
  }

  /** Stops the timer permanently. The pending promise resolves with `"cancel"`. */
  override dispose(): void {
    super.dispose();
    this[state].timer.dispose();
    finish(this[state], "cancel");
  }

  /**
   * Resolves the pending promise and then calls `handler`, so the handler can start the timer
   * again.
   */
  protected wrapHandler(handler: () => void): void {
    finish(this[state], "timeout");
    handler();
  }
}
