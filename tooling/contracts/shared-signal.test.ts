import * as async from "@isobase/async";
import { abortable } from "@isobase/core";
import { forwardEvents, iterate, onAny, TypedEventEmitter, waitFor } from "@isobase/events";
import { hashFile } from "@isobase/hash";
import { packStream, readJsonLines, writeJsonLines } from "@isobase/json";
import { KeyedRateLimiter } from "@isobase/rate-limit";
import { expect, test } from "vitest";
import { countingController } from "#testing/signal";

const ignore = () => {};
const never = new Promise(ignore);
const emitter = () => new TypedEventEmitter();

async function acquireTwice(limiter, ...args) {
  using _ = limiter;
  await Promise.all([limiter.acquire(...args), limiter.acquire(...args)]);
}

const calls = {
  abortable: ({ signal }) => abortable(signal, () => ignore),
  delay: (options) => async.delay(60_000, options),
  withTimeout: (options) => async.withTimeout(never, 60_000, options),
  retry: (options) => async.retry(() => never, options),
  debounce: (options) => async.debounce(ignore, 60_000, options)(),
  debounceAsync: (options) => async.debounceAsync(ignore, 60_000, options)(),
  mapConcurrent: ({ signal }) =>
    async.mapConcurrent([1], (_item, _index, own) => async.delay(60_000, { signal: own }), {
      concurrency: 1,
      signal,
    }),
  Semaphore: (options) => new async.Semaphore(1).run(() => never, options),
  KeyedSemaphore: (options) => new async.KeyedSemaphore(1).run("key", () => never, options),
  throttle: (options) => async.throttle(ignore, 60_000, options)(),
  PromiseTimer: (options) =>
    new async.PromiseTimer(60_000, ignore).start(undefined, undefined, options),
  RateLimiter: (options) => acquireTwice(new async.RateLimiter(1, 60_000), options),
  KeyedRateLimiter: (options) => acquireTwice(new KeyedRateLimiter(1, 60_000), "key", options),
  subscribe: (options) => emitter().subscribe("a", ignore, options),
  onAny: (options) => onAny(emitter(), ignore, options),
  forwardEvents: (options) => forwardEvents(emitter(), emitter(), ["a"], options),
  waitFor: (options) => waitFor(emitter(), "a", options),
  iterate: (options) => iterate(emitter(), "a", options).next(),
  hashFile: (options) => hashFile(new ReadableStream(), options),
  readJsonLines: (options) => readJsonLines(new ReadableStream(), options).next(),
  writeJsonLines: (options) => writeJsonLines(new ReadableStream(), options).getReader().read(),
  packStream: (options) => packStream(1, options).getReader().closed,
};

test.for(Object.entries(calls))(
  "twenty calls of %s put at most five listeners on their signal",
  async ([, call]) => {
    const controller = countingController();
    const { signal, listeners } = controller;
    const settled = Promise.allSettled(Array.from({ length: 20 }, () => call({ signal })));
    await async.yieldToEventLoop();
    expect([1, 2, 3, 4, 5]).toContain(listeners.size);
    controller.abort();
    await settled;
    expect(listeners.size).toBe(0);
  },
);
