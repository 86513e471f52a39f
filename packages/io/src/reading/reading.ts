import type { AbortSignalLike } from "@isobase/core";
import { abortReason, asyncIteratorKey } from "@isobase/core/internal";

export type Step<T> = IteratorResult<T, void>;

/** What a {@link Reading} reads. */
export interface Source<T> {
  read(): Promise<Step<T>>;
  /** Lets go of all that it holds. Called once, at any moment, however the reading ends. */
  close(reason: unknown, isExhausted: boolean): Promise<unknown>;
}

interface Waiter<T> {
  resolve(step: Step<T>): void;
  reject(error: unknown): void;
}

const DONE = { done: true, value: undefined } as const;

/**
 * An iterator over a source, which can be stopped at any moment. An async generator cannot: it ignores
 * `return` before its first `next`, and queues it behind a `next` that may never settle.
 *
 * It takes one `next` at a time.
 */
export class Reading<T> implements AsyncIterator<T, void> {
  private waiter: Waiter<T> | undefined;
  private unreported: { error: unknown } | undefined;
  private begun: Promise<Step<T>> | undefined;
  /** Set once the reading is over. */
  private closed: Promise<unknown> | undefined;

  constructor(
    private readonly source: Source<T>,
    private readonly signal: AbortSignalLike | undefined,
  ) {
    if (signal?.aborted) this.abort();
    else signal?.addEventListener("abort", this.abort);
  }

  /** Asks for the first value now, for the first `next` to give. */
  begin(): this {
    this.begun = this.next();
    this.begun.catch(() => {});
    return this;
  }

  next(): Promise<Step<T>> {
    const { begun } = this;
    this.begun = undefined;
    return begun ?? this.read();
  }

  /** Ends a `next` under way as done, and closes the source. */
  async return(reason?: unknown): Promise<Step<T>> {
    this.close(reason, false);
    this.unreported = undefined;
    this.tellOfEnd();
    await this.closed;
    return DONE;
  }

  [asyncIteratorKey](): this {
    return this;
  }

  private readonly abort = (): void => this.fail(abortReason(this.signal!));

  private read(): Promise<Step<T>> {
    return new Promise((resolve, reject) => {
      this.waiter = { resolve, reject };
      if (this.closed) return this.tellOfEnd();
      this.source.read().then(
        (step) => this.receive(step),
        (error: unknown) => this.fail(error),
      );
    });
  }

  private receive(step: Step<T>): void {
    if (this.closed) return;
    const waiter = this.waiter!;
    this.waiter = undefined;
    if (step.done) this.close(undefined, true);
    waiter.resolve(step);
  }

  private fail(error: unknown): void {
    if (this.closed) return;
    this.unreported = { error };
    this.close(error, false);
    this.tellOfEnd();
  }

  private close(reason: unknown, isExhausted: boolean): void {
    if (this.closed) return;
    this.closed = Promise.resolve();
    this.signal?.removeEventListener("abort", this.abort);
    // A source that has failed fails to close too, and its first error is the one to report.
    const closing = this.source.close(reason, isExhausted).catch(() => {});
    // Closing may wait behind a read under way, which a stalled source never answers.
    if (!this.waiter) this.closed = closing;
  }

  private tellOfEnd(): void {
    const { waiter, unreported } = this;
    if (!waiter) return;
    this.waiter = undefined;
    this.unreported = undefined;
    if (unreported) waiter.reject(unreported.error);
    else waiter.resolve(DONE);
  }
}
