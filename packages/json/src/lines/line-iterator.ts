import type { Reading } from "@isobase/io/internal";
import type { AbortSignalLike } from "@isobase/core";
import { asyncIteratorKey } from "@isobase/core/internal";
import type { Line } from "./line";
import { type LineParser, NO_VALUE } from "./line-parser";

type Step = IteratorResult<unknown, void>;

const asyncDisposeKey: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/**
 * Returns an iterator over the values of lines that come in batches. It is written by hand for two
 * reasons. An async generator cannot be stopped while it waits for a batch, and it creates three
 * promises for each value where this creates one, which saves a quarter of the time on short lines.
 */
export function lineIterator(
  batches: Reading<Line[]>,
  parser: LineParser,
  signal: AbortSignalLike | undefined,
): AsyncGenerator<unknown, void, undefined> {
  let lines: Line[] = [];
  let index = 0;
  let isStopped = false;
  /** The latest `next` call that is still waiting for a batch. Later calls wait for it in turn. */
  let lastWait: Promise<Step> | undefined;

  /** Returns the next value in the current batch, or {@link NO_VALUE} if the batch has no more. */
  function takeValue(): unknown {
    let value: unknown = NO_VALUE;
    while (value === NO_VALUE && index < lines.length && !signal?.aborted) {
      value = parser.parse(lines[index++]);
    }
    return value;
  }

  function stop(reason?: unknown): Promise<unknown> {
    isStopped = true;
    lines = [];
    return batches.return(reason);
  }

  async function fail(error: unknown): Promise<never> {
    await stop(error);
    throw error;
  }

  async function waitForValue(): Promise<Step> {
    for (;;) {
      try {
        const value = takeValue();
        if (value !== NO_VALUE) return { done: false, value };
      } catch (error) {
        return fail(error);
      }
      const batch = await batches.next();
      if (batch.done || isStopped) return { done: true, value: undefined };
      lines = batch.value;
      index = 0;
    }
  }

  function queue(): Promise<Step> {
    const wait = lastWait ? lastWait.then(waitForValue, waitForValue) : waitForValue();
    const leave = (): void => {
      if (lastWait === wait) lastWait = undefined;
    };
    wait.then(leave, leave);
    lastWait = wait;
    return wait;
  }

  return {
    next() {
      try {
        const value = lastWait ? NO_VALUE : takeValue();
        return value === NO_VALUE ? queue() : Promise.resolve({ done: false, value });
      } catch (error) {
        return fail(error);
      }
    },
    async return(value) {
      await stop();
      return { done: true, value: await value };
    },
    throw: fail,
    async [asyncDisposeKey]() {
      await stop();
    },
    [asyncIteratorKey]() {
      return this;
    },
  };
}
