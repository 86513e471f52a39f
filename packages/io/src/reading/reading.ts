import type { AbortSignalLike } from "@isobase/core";
import {
  abortReason,
  addAbortListener,
  removeAbortListener,
  asyncIteratorKey,
} from "@isobase/core/internal";

export type Step<T> = IteratorResult<T, void>;

/** The common interface of the kinds of stream that a {@link Reading} can read. */
export interface Source<T> {
  read(): Promise<Step<T>>;
  /**
   * Releases the stream. It is called exactly once, possibly while a `read` is pending.
   *
   * @param isExhausted Whether the stream was read to its end. If not, the stream must be closed.
   */
  close(reason: unknown, isExhausted: boolean): Promise<unknown>;
}

/** How a call reads its stream. */
export interface ReadOptions {
  /**
   * Whether the call reads to the end by itself, as `saveFile` does. Other calls that share the
   * stream can then wait for it without a deadlock, so that chunks do not pile up in memory.
   */
  readonly isEager?: boolean;
}

interface Waiter<T> {
  resolve(step: Step<T>): void;
  reject(error: unknown): void;
}

const DONE = { done: true, value: undefined } as const;

/**
 * An async iterator over a source, which can be stopped at any moment. An async generator would not
 * do. Its `finally` blocks do not run if `return` is called before the first `next`, and its
 * `return` waits for a pending `next`, which may never settle.
 *
 * The caller must wait for each `next` before calling `next` again.
 */
export class Reading<T> implements AsyncIterator<T, void> {
  /** The pending `next`, if there is one. */
  private waiter: Waiter<T> | undefined;
  /** A failure that no `next` has rejected with yet. */
  private unreported: { error: unknown } | undefined;
  /** The result of the read that `begin` started. */
  private begun: Promise<Step<T>> | undefined;
  /** Set once the reading is over. */
  private closed: Promise<unknown> | undefined;

  constructor(
    private readonly source: Source<T>,
    private readonly signal: AbortSignalLike | undefined,
  ) {
    if (signal?.aborted) this.abort();
    else addAbortListener(signal, this.abort);
  }

  /** Starts to read the first value now. The first `next` returns that value. */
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

  /** Closes the source. A pending `next` resolves with `done: true`. */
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
    removeAbortListener(this.signal, this.abort);
    // A source that has failed fails to close too, and its first error is the one to report.
    const closing = this.source.close(reason, isExhausted).catch(() => {});
    // A source may close only after its pending read, which never settles if the source has
    // stalled. So `return` waits for the closing only if no read is pending.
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
