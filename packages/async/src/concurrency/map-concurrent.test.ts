import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { countingController } from "#testing/signal";
import { Deferred, delay, mapConcurrent } from "../index";

useFakeClock();

/**
 * Works out from the durations alone when each call starts, and how the map ends. Each job's end has
 * its own remainder, so that no two things happen at the same time.
 */
function predict(jobs, concurrency, abortAt) {
  const slots = Array(concurrency).fill(0);
  const calls = jobs.map((job, index) => {
    const start = slots.sort((a, b) => a - b)[0];
    slots[0] = start + job.ms;
    return { ...job, index, start, end: slots[0] };
  });
  const lastEnd = (list) => Math.max(0, ...list.map(({ end }) => end));
  const failures = calls.filter(({ ending }) => ending !== "result");
  if (abortAt < lastEnd(calls)) failures.push({ end: abortAt, index: "the caller" });
  const [first] = failures.sort((a, b) => a.end - b.end);
  const started = calls.filter(({ start }) => !first || start < first.end);
  return {
    calls: started.map(({ index, start, end }) => [index, start, !!first && end > first.end]),
    readCount: started.length,
    outcome: first ? { error: first.index } : { results: jobs.map((_, index) => index) },
    endedAt: lastEnd(started),
  };
}

test("matches a model, with failures and aborts from inside and outside the work", async () => {
  const ending = fc.constantFrom(...Array(12).fill("result"), "throw", "abort");
  const jobs = fc
    .array(fc.tuple(fc.nat(5), ending), { maxLength: 10, size: "max" })
    .map((list) =>
      list.map(([steps, ending], index) => ({ ms: steps * 4096 + 2 ** (index + 1), ending })),
    );
  const abortAt = fc.nat(40).map((steps) => steps * 4096 + 1);
  await fc.assert(
    fc.asyncProperty(
      jobs,
      fc.integer({ min: 1, max: 4 }),
      abortAt,
      fc.boolean(),
      async (jobs, concurrency, abortAt, isAsync) => {
        const [controller, origin, calls] = [countingController(), Date.now(), []];
        let [readCount, isOpen] = [0, true];
        function* source() {
          try {
            for (const job of jobs) yield (readCount++, job);
          } finally {
            isOpen = false;
          }
        }
        async function* asyncSource() {
          yield* source();
        }
        async function work({ ms, ending }, index, signal) {
          const start = Date.now() - origin;
          await delay(ms);
          calls[index] = [index, start, signal.aborted];
          if (ending === "throw") throw index;
          if (ending === "abort") controller.abort(index);
          return index;
        }
        const options = { concurrency, signal: controller.signal };
        const actual = mapConcurrent(isAsync ? asyncSource() : source(), work, options)
          .then(
            (results) => ({ results }),
            (error) => ({ error }),
          )
          .then((outcome) => ({ calls, readCount, outcome, endedAt: Date.now() - origin }));
        setTimeout(() => controller.abort("the caller"), abortAt);
        await vi.runAllTimersAsync();
        expect(await actual).toEqual(predict(jobs, concurrency, abortAt));
        expect([isOpen, controller.listeners.size]).toEqual([false, 0]);
      },
    ),
    { numRuns: 60 },
  );
});

test("a failure does not wait for a stream that is idle", async () => {
  const idle = new ReadableStream({ start: (stream) => stream.enqueue(1) });
  const work = () => delay(5).then(() => Promise.reject("failed"));
  const check = expect(mapConcurrent(idle, work, { concurrency: 2 })).rejects.toBe("failed");
  await Promise.all([check, vi.runAllTimersAsync()]);
});

test("a source that is not being read has closed before the rejection, and its error is dropped", async () => {
  const log = [];
  const source = {
    [Symbol.asyncIterator]: () => source,
    next: async () => ({ value: 1 }),
    return: () => delay(5).then(() => Promise.reject(log.push("closed"))),
  };
  const work = () => Promise.reject("failed");
  void mapConcurrent(source, work, { concurrency: 1 }).catch((error) => log.push(error));
  await vi.runAllTimersAsync();
  expect(log).toEqual(["closed", "failed"]);
});

test("an error of the source aborts the running calls, and waits for them", async () => {
  function* source() {
    yield 1;
    throw "broken source";
  }
  const [gate, log] = [new Deferred(), []];
  const work = (_item, _index, signal) => gate.promise.then(() => log.push(signal.reason));
  const done = mapConcurrent(source(), work, { concurrency: 2 }).catch((error) =>
    log.push({ error }),
  );
  await vi.advanceTimersByTimeAsync(1);
  gate.resolve();
  await done;
  expect(log).toEqual(["broken source", { error: "broken source" }]);
});

test("a source that aborts while it is read starts no call, and is closed", async () => {
  const [controller, work, onClose] = [new AbortController(), vi.fn(), vi.fn()];
  function* source() {
    try {
      yield controller.abort("stop");
    } finally {
      onClose();
    }
  }
  const options = { concurrency: 2, signal: controller.signal };
  await expect(mapConcurrent(source(), work, options)).rejects.toBe("stop");
  expect([work.mock.calls.length, onClose.mock.calls.length]).toEqual([0, 1]);
});

test("a synchronous throw, even of undefined, starts nothing more", async () => {
  const work = vi.fn(() => {
    throw undefined;
  });
  await expect(mapConcurrent([1, 2], work, { concurrency: Infinity })).rejects.toBeUndefined();
  expect(work).toHaveBeenCalledOnce();
});

test("each slot has a real signal of its own, which success does not abort", async () => {
  const signals = await mapConcurrent(Array(50), (_item, _index, signal) => signal, {
    concurrency: 20,
  });
  expect(new Set(signals).size).toBe(20);
  expect(signals.every((signal) => signal instanceof AbortSignal && !signal.aborted)).toBe(true);
});

test.each([
  [[[1], String], "concurrency is undefined, not a number"],
  [[[1], String, { concurrency: 0 }], "concurrency is 0, less than 1"],
  [[[1], 4, { concurrency: 1 }], "expected a function, got number"],
  [[null, String, { concurrency: 1 }], "expected an iterable of items, got Null"],
  [[Promise.resolve([]), String, { concurrency: 1 }], "expected an iterable of items, got Promise"],
])("names a bad argument (%#)", async (args, message) => {
  await expect(mapConcurrent(...args)).rejects.toThrow(`Cannot map concurrently: ${message}`);
});
