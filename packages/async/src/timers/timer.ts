import { performanceNow } from "@isobase/core";
import { checkFunction, checkNumber } from "@isobase/core/internal";
import { startTimeout } from "./long-timeout";
import { checkNotDisposed, Resource } from "../resource";

/** A timeout that can be started and cleared many times. */
export interface ITimer {
  /** Whether the timer is running. */
  readonly hasTimer: boolean;
  start(): void;
  clear(): void;
}

interface Run {
  durationMs: number;
  handler: () => void;
  /** When the underlying timeout fires. */
  wakesAt: number;
  /** When the handler is due: later than `wakesAt` after a restart. */
  dueAt: number;
  cancel: () => void;
}

interface TimerState {
  readonly defaultMs: number;
  readonly defaultHandler: () => void;
  readonly now: () => number;
  run: Run | undefined;
}

const state = Symbol("state");

function checkRun(durationMs: number, handler: () => void): void {
  checkNumber("start a timer", "the duration", durationMs);
  checkFunction("start a timer", handler);
}

function wait(timer: TimerState, waitMs: number, durationMs: number, handler: () => void): void {
  const dueAt = timer.now() + waitMs;
  const cancel = startTimeout(() => wake(timer), waitMs);
  timer.run = { durationMs, handler, wakesAt: dueAt, dueAt, cancel };
}

function wake(timer: TimerState): void {
  const { durationMs, handler, wakesAt, dueAt } = timer.run!;
  timer.run = undefined;
  if (dueAt > wakesAt) wait(timer, dueAt - timer.now(), durationMs, handler);
  else handler();
}

/** A timeout with a default duration and handler, which can be started again, even by its handler. */
export class Timer extends Resource implements ITimer {
  private readonly [state]: TimerState;

  constructor(
    defaultTimeout: number,
    defaultHandler: () => void,
    getCurrentTick: () => number = performanceNow,
  ) {
    super();
    checkRun(defaultTimeout, defaultHandler);
    this[state] = {
      defaultMs: defaultTimeout,
      defaultHandler,
      now: getCurrentTick,
      run: undefined,
    };
  }

  /** Whether the timer is running. */
  get hasTimer(): boolean {
    return this[state].run !== undefined;
  }

  /** Starts afresh, in place of any run under way. */
  start(
    ms: number = this[state].defaultMs,
    handler: () => void = this[state].defaultHandler,
  ): void {
    checkNotDisposed(this);
    checkRun(ms, handler);
    this.clear();
    wait(this[state], ms, ms, handler);
  }

  /**
   * Like `start`, but a running timer keeps its duration and handler unless given others. Putting
   * the end off sets no new timeout, so this is cheap enough to call on every keystroke.
   */
  restart(ms?: number, handler?: () => void): void {
    const { run } = this[state];
    if (!run) return this.start(ms, handler);
    ms ??= run.durationMs;
    handler ??= run.handler;
    checkRun(ms, handler);

    const now = this[state].now();
    // An overdue timeout may never fire: it may belong to fake timers, or to a finished request.
    const isOverdue = now > run.wakesAt;
    if (isOverdue || now + ms < run.wakesAt) return this.start(ms, handler);
    run.dueAt = now + ms;
    run.durationMs = ms;
    run.handler = handler;
  }

  /** Stops the run under way, if there is one. */
  clear(): void {
    this[state].run?.cancel();
    this[state].run = undefined;
  }

  override dispose(): void {
    super.dispose();
    this.clear();
  }
}
