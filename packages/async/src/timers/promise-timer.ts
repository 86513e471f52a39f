import { abortable, type AbortOptions } from "@isobase/core";
import { checkFunction } from "@isobase/core/internal";
import { Resource } from "../resource";
import { type ITimer, Timer } from "./timer";

/** How a run of a {@link PromiseTimer} ended. */
export interface IPromiseTimerResult {
  timerResult: "timeout" | "cancel";
}

/** An {@link ITimer} whose `start` tells how the run ended. */
export interface IPromiseTimer extends Omit<ITimer, "start"> {
  start(): Promise<IPromiseTimerResult>;
}

interface PromiseTimerState {
  readonly timer: Timer;
  /** Resolves the promise of the run under way. */
  settle: ((result: IPromiseTimerResult) => void) | undefined;
}

const state = Symbol("state");

function finish(current: PromiseTimerState, timerResult: "timeout" | "cancel"): void {
  const { settle } = current;
  current.settle = undefined;
  settle?.({ timerResult });
}

/** A {@link Timer} whose `start` tells whether the run timed out or was cancelled. */
export class PromiseTimer extends Resource implements IPromiseTimer {
  private readonly [state]: PromiseTimerState;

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

  /** Starts afresh. A run under way resolves as cancelled. */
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
      return () => {
        if (current.settle === resolve) this.clear();
      };
    });
  }

  /** Stops the run under way, which resolves as cancelled. */
  clear(): void {
    this[state].timer.clear();
    finish(this[state], "cancel");
  }

  override dispose(): void {
    super.dispose();
    this[state].timer.dispose();
    finish(this[state], "cancel");
  }

  /** Settles the run before calling its handler, which may therefore start the next. */
  protected wrapHandler(handler: () => void): void {
    finish(this[state], "timeout");
    handler();
  }
}
