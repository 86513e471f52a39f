import { Timer } from "@isobase/async";
import { checkFunction, checkNumber } from "@isobase/core/internal";

const CREATE = "create a batch manager";

const state = Symbol("state");

interface BatchState<T> {
  readonly processBatch: (id: string, work: T[]) => void;
  readonly maxBatchSize: number;
  readonly nextTurn: Timer;
  batches: Map<string, T[]>;
}

/** Collects work by id, and hands it all over on the next turn, or as soon as one batch is full. */
export class BatchManager<T> {
  private readonly [state]: BatchState<T>;

  constructor(processBatch: (id: string, work: T[]) => void, maxBatchSize = 100) {
    checkFunction(CREATE, processBatch);
    checkNumber(CREATE, "maxBatchSize", maxBatchSize);
    const nextTurn = new Timer(0, () => handOver(this[state]));
    this[state] = { processBatch, maxBatchSize, nextTurn, batches: new Map() };
  }

  /** Adds to the batch of `id`. */
  add(id: string, work: T): void {
    const { batches, maxBatchSize, nextTurn } = this[state];
    const batch = batches.get(id) ?? [];
    batches.set(id, batch);
    batch.push(work);
    if (batch.length >= maxBatchSize) handOver(this[state]);
    else if (!nextTurn.hasTimer) nextTurn.start();
  }

  /** Hands every batch over now. */
  drain(): void {
    handOver(this[state]);
  }
}

/** Work that is added meanwhile starts new batches. */
function handOver<T>(manager: BatchState<T>): void {
  const { batches, nextTurn, processBatch } = manager;
  nextTurn.clear();
  manager.batches = new Map();
  for (const [id, batch] of batches) processBatch(id, batch);
}
