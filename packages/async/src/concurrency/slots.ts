type Work<Item, Result> = (
  item: Item,
  index: number,
  signal: AbortSignal,
) => Result | PromiseLike<Result>;

/** Runs one call at a time. Its signal and its handlers are created once, and serve every call. */
interface Slot<Result> {
  /** The index of the item that the slot is working on. */
  index: number;
  readonly signal: AbortSignal;
  readonly onResult: (result: Result) => void;
  readonly onError: (error: unknown) => void;
}

/** The calls of one `mapConcurrent`, and their results. */
export class Slots<Item, Result> {
  running = 0;
  readonly results: Result[] = [];
  /** The first failure. Its error can be any value, even `undefined`. */
  failure: { error: unknown } | undefined;
  private startedCount = 0;
  private readonly failed = new AbortController();
  private readonly controllers: AbortController[] = [];
  private readonly free: Slot<Result>[] = [];
  private onChange: (() => void) | undefined;

  constructor(private readonly work: Work<Item, Result>) {}

  /** A signal that is aborted at the first failure. */
  get signal(): AbortSignal {
    return this.failed.signal;
  }

  /** Calls `work` for the next item, in a free slot or a new one. */
  start(item: Item): void {
    const { work } = this;
    const slot = this.free.pop() ?? this.addSlot();
    slot.index = this.startedCount++;
    this.running++;
    try {
      Promise.resolve(work(item, slot.index, slot.signal)).then(slot.onResult, slot.onError);
    } catch (error) {
      slot.onError(error);
    }
  }

  /** Records the first failure, and aborts every signal. */
  fail(error: unknown): void {
    if (this.failure) return;
    this.failure = { error };
    for (const controller of [...this.controllers, this.failed]) controller.abort(error);
    this.reportChange();
  }

  /** Resolves when a call ends, or at the first failure. Only one caller can wait at a time. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => (this.onChange = resolve));
  }

  /** Resolving a promise a second time is slow on Node, which reports it to `multipleResolves`. */
  private reportChange(): void {
    this.onChange?.();
    this.onChange = undefined;
  }

  private addSlot(): Slot<Result> {
    const controller = new AbortController();
    this.controllers.push(controller);
    const slot: Slot<Result> = {
      index: 0,
      signal: controller.signal,
      onResult: (result) => {
        this.results[slot.index] = result;
        this.release(slot);
      },
      onError: (error) => {
        this.fail(error);
        this.release(slot);
      },
    };
    return slot;
  }

  private release(slot: Slot<Result>): void {
    this.running--;
    this.free.push(slot);
    this.reportChange();
  }
}
