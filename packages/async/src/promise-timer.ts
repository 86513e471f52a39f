import { abortable, type AbortOptions } from "@isobase/core";
import { checkTask } from "./checks";
import { Resource } from "./resource";
import { type ITimer, Timer } from "./timer";

export interface IPromiseTimerResult {
  timerResult: "timeout" | "cancel";
}

export interface IPromiseTimer extends Omit<ITimer, "start"> {
  start(): Promise<IPromiseTimerResult>;
}

/** A {@link Timer} whose `start` tells whether the run timed out or was cancelled. */
export class PromiseTimer extends Resource implements IPromiseTimer {
  readonly #timer: Timer;
  #settle: ((result: IPromiseTimerResult) => void) | undefined;

  constructor(defaultTimeout: number, defaultHandler: () => void) {
    super();
    checkTask(defaultHandler);
    this.#timer = new Timer(defaultTimeout, () => this.wrapHandler(defaultHandler));
  }

  get hasTimer(): boolean {
    return this.#timer.hasTimer;
  }

  /** Starts afresh. A run under way resolves as cancelled. */
  start(
    ms?: number,
    handler?: () => void,
    { signal }: AbortOptions = {},
  ): Promise<IPromiseTimerResult> {
    return abortable(signal, (resolve) => {
      this.#timer.start(ms, handler && (() => this.wrapHandler(handler)));
      this.#finish("cancel");
      this.#settle = resolve;
      return () => {
        if (this.#settle === resolve) this.clear();
      };
    });
  }

  clear(): void {
    this.#timer.clear();
    this.#finish("cancel");
  }

  override dispose(): void {
    super.dispose();
    this.#timer.dispose();
    this.#finish("cancel");
  }

  /** Settles the run before calling its handler, which may therefore start the next. */
  protected wrapHandler(handler: () => void): void {
    this.#finish("timeout");
    handler();
  }

  #finish(timerResult: IPromiseTimerResult["timerResult"]): void {
    const settle = this.#settle;
    this.#settle = undefined;
    settle?.({ timerResult });
  }
}
