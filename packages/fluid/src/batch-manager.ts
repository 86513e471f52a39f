import { Timer } from "@isobase/async";
import { checkFunction, checkNumber } from "@isobase/core/internal";

const CREATE = "create a batch manager";

const state = Symbol("state");

interface BatchState<T> {
  readonly processBatch: (id: string, work: T[]) => void;
  readonly maxBatchSize: number;
  readonly flushTimer: Timer;
  batches: Map<string, T[]>;
}

/**
 * Collects work items into one batch for each id. All batches are processed after a timeout of 0
 * ms, or immediately when any batch is full.
 *
 * @example
 * ```ts
 * import { BatchManager } from "@isobase/fluid";
 *
 * const sent: string[] = [];
 * const batches = new BatchManager<number>((id, work) => sent.push(`${id}: ${work.join()}`));
 * batches.add("doc", 1);
 * batches.add("doc", 2);
 * batches.drain();
 * sent; // => ["doc: 1,2"]
 * ```
 */
export class BatchManager<T> {
  private readonly [state]: BatchState<T>;

  /**
   * Creates a manager with no pending work.
   *
   * @param processBatch Is called once for each batch, with its id and its items in order.
   * @param maxBatchSize The number of items at which a batch is full. The default is 100.
   * @throws TypeError if an argument has the wrong type, and RangeError if `maxBatchSize` is NaN.
   */
  constructor(processBatch: (id: string, work: T[]) => void, maxBatchSize = 100) {
    checkFunction(CREATE, processBatch);
    checkNumber(CREATE, "maxBatchSize", maxBatchSize);
    const flushTimer = new Timer(0, () => flush(this[state]));
    this[state] = { processBatch, maxBatchSize, flushTimer, batches: new Map() };
  }

  /** Adds an item to the batch for `id`. If that fills the batch, all batches are processed now. */
  add(id: string, work: T): void {
    const { batches, maxBatchSize, flushTimer } = this[state];
    const batch = batches.get(id) ?? [];
    batches.set(id, batch);
    batch.push(work);
    if (batch.length >= maxBatchSize) flush(this[state]);
    else if (!flushTimer.hasTimer) flushTimer.start();
  }

  /** Processes all pending batches now. */
  drain(): void {
    flush(this[state]);
  }
}

/** Processes all batches. Items that `processBatch` adds in the meantime go into new batches. */
function flush<T>(manager: BatchState<T>): void {
  const { batches, flushTimer, processBatch } = manager;
  flushTimer.clear();
  manager.batches = new Map();
  for (const [id, batch] of batches) processBatch(id, batch);
}
