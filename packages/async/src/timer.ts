import { performanceNow } from "@isobase/core";
import { checkNumber, checkTask } from "./checks";
import { startTimeout } from "./long-timeout";
import { checkNotDisposed, Resource } from "./resource";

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

function checkRun(durationMs: number, handler: () => void): void {
  checkNumber("start a timer", "the duration", durationMs);
  checkTask(handler);
}

/** A timeout with a default duration and handler, which can be started again, even by its handler. */
export class Timer extends Resource implements ITimer {
  readonly #defaultMs: number;
  readonly #defaultHandler: () => void;
  readonly #now: () => number;
  #run: Run | undefined;

  constructor(
    defaultTimeout: number,
    defaultHandler: () => void,
    getCurrentTick: () => number = performanceNow,
  ) {
    super();
    checkRun(defaultTimeout, defaultHandler);
    this.#defaultMs = defaultTimeout;
    this.#defaultHandler = defaultHandler;
    this.#now = getCurrentTick;
  }

  get hasTimer(): boolean {
    return this.#run !== undefined;
  }

  /** Starts afresh, in place of any run under way. */
  start(ms: number = this.#defaultMs, handler: () => void = this.#defaultHandler): void {
    checkNotDisposed(this);
    checkRun(ms, handler);
    this.clear();
    this.#wait(ms, ms, handler);
  }

  /**
   * Like `start`, but a running timer keeps its duration and handler unless given others. Putting
   * the end off sets no new timeout, so this is cheap enough to call on every keystroke.
   */
  restart(ms?: number, handler?: () => void): void {
    const run = this.#run;
    if (!run) return this.start(ms, handler);
    checkRun((ms ??= run.durationMs), (handler ??= run.handler));
    const dueAt = this.#now() + ms;
    if (dueAt < run.wakesAt) return this.start(ms, handler);
    run.dueAt = dueAt;
    run.durationMs = ms;
    run.handler = handler;
  }

  clear(): void {
    this.#run?.cancel();
    this.#run = undefined;
  }

  override dispose(): void {
    super.dispose();
    this.clear();
  }

  #wait(waitMs: number, durationMs: number, handler: () => void): void {
    const dueAt = this.#now() + waitMs;
    const cancel = startTimeout(() => this.#wake(), waitMs);
    this.#run = { durationMs, handler, wakesAt: dueAt, dueAt, cancel };
  }

  #wake(): void {
    const { durationMs, handler, wakesAt, dueAt } = this.#run!;
    this.#run = undefined;
    if (dueAt > wakesAt) this.#wait(dueAt - this.#now(), durationMs, handler);
    else handler();
  }
}
