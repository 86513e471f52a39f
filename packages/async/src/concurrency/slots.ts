/**
 * The running calls of one `mapConcurrent`. Each call runs in a slot, which has its own signal and
 * is used again by a later call.
 */
export class Slots {
  running = 0;
  /** The first failure. Its error can be any value, even `undefined`. */
  failure: { error: unknown } | undefined;
  private readonly failed = new AbortController();
  private readonly all: AbortController[] = [];
  private readonly free: AbortController[] = [];
  private onChange: (() => void) | undefined;

  /** A signal that is aborted at the first failure. */
  get signal(): AbortSignal {
    return this.failed.signal;
  }

  /** Makes a call in a free slot or a new one. The promise never rejects. */
  async start<T>(
    call: (signal: AbortSignal) => T | PromiseLike<T>,
    onResult: (result: T) => void,
  ): Promise<void> {
    const slot = this.free.pop() ?? this.addSlot();
    this.running++;
    try {
      onResult(await call(slot.signal));
    } catch (error) {
      this.fail(error);
    }
    this.running--;
    this.free.push(slot);
    this.onChange?.();
  }

  /** Records the first failure, and aborts every signal. */
  fail(error: unknown): void {
    if (this.failure) return;
    this.failure = { error };
    for (const controller of [...this.all, this.failed]) controller.abort(error);
    this.onChange?.();
  }

  /** Resolves when a call ends, or at the first failure. Only one caller can wait at a time. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => (this.onChange = resolve));
  }

  private addSlot(): AbortController {
    const slot = new AbortController();
    this.all.push(slot);
    return slot;
  }
}
