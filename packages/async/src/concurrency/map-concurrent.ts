import { abortable, type AbortOptions } from "@isobase/core";
import {
  abortReason,
  addAbortListener,
  checkCount,
  checkFunction,
  removeAbortListener,
} from "@isobase/core/internal";
import type { PlatformSignal } from "../platform-signal";
import { closeSource, type ItemSource, openSource } from "./item-source";
import { Slots } from "./slots";

const ACTION = "map concurrently";

/** The options of {@link mapConcurrent}. */
export interface MapConcurrentOptions extends AbortOptions {
  /** How many calls of `work` can run at once: an integer from 1, or `Infinity`. It is required. */
  concurrency: number;
}

function readUnlessAborted<Item>(
  iterator: AsyncIterator<Item>,
  signal: AbortSignal,
): Promise<IteratorResult<Item>> {
  return abortable(signal, (resolve, reject) => {
    Promise.resolve(iterator.next()).then(resolve, reject);
    return () => {};
  });
}

/** Reads an item whenever a slot is free, until the source ends or something fails. */
async function readItems<Item, Result>(
  source: ItemSource<Item>,
  slots: Slots<Item, Result>,
  concurrency: number,
): Promise<void> {
  try {
    while (!slots.failure) {
      if (slots.running >= concurrency) {
        await slots.nextChange();
        continue;
      }
      const step = source.isAsync
        ? await readUnlessAborted(source.iterator, slots.signal)
        : source.iterator.next();
      if (step.done) return;
      if (!slots.failure) slots.start(step.value);
    }
    await closeSource(source);
  } catch (error) {
    slots.fail(error);
    // A read may still be pending, and the `return` of a stream or a generator waits behind it.
    void closeSource(source);
  }
}

/**
 * Calls `work(item, index, signal)` for each item, with at most `options.concurrency` calls running
 * at once. Resolves to the results, in the order of the items. An item is read only when its call
 * can start.
 *
 * After a failure or an abort, no further call starts, the signals that were passed to `work` are
 * aborted, and the source is closed. The promise then waits for the running calls before it
 * rejects, so nothing is still at work when you clean up. A later call can get the signal of a call
 * that has ended, so remove any listener that you add to that signal.
 *
 * @throws Rejects with the first error of `work` or of the source, or with the signal's `reason` if
 *   `options.signal` is aborted first.
 * @throws Rejects with a TypeError or a RangeError if an argument is invalid. Nothing is read then.
 * @example
 * ```ts
 * import { delay, mapConcurrent } from "@isobase/async";
 *
 * const doubled = await mapConcurrent(
 *   [30, 10, 20],
 *   (ms, _index, signal) => delay(ms, { signal }).then(() => ms * 2),
 *   { concurrency: 2 },
 * );
 * doubled; // => [60, 20, 40]
 * ```
 */
export async function mapConcurrent<Item, Result>(
  items: Iterable<Item> | AsyncIterable<Item>,
  work: (item: Item, index: number, signal: PlatformSignal) => Result | PromiseLike<Result>,
  options: MapConcurrentOptions,
): Promise<Result[]> {
  checkFunction(ACTION, work);
  checkCount(ACTION, "concurrency", options?.concurrency, 1);
  const { concurrency, signal } = options;
  const source = openSource<Item>(ACTION, items);
  const slots = new Slots<Item, Result>(work);

  const abort = (): void => slots.fail(abortReason(signal!));
  if (signal?.aborted) abort();
  else addAbortListener(signal, abort);
  await readItems(source, slots, concurrency);
  while (slots.running > 0) await slots.nextChange();
  removeAbortListener(signal, abort);

  if (slots.failure) throw slots.failure.error;
  return slots.results;
}
