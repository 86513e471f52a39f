import { AsyncLocalStorage } from "node:async_hooks";
import { Semaphore as PeerSemaphore } from "async-mutex";
import fc from "fast-check";
import pLimit from "p-limit";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { delay, KeyedSemaphore, Semaphore } from "../index";

useFakeClock();

test("starts and ends each job when p-limit and async-mutex do", async () => {
  async function timesOf(run, jobs) {
    const start = Date.now();
    const outcomes = Promise.allSettled(
      jobs.map(([ms, fails]) =>
        run(() => delay(ms).then(() => Promise[fails ? "reject" : "resolve"](Date.now() - start))),
      ),
    );
    await vi.runAllTimersAsync();
    return outcomes;
  }
  const jobs = fc.array(fc.tuple(fc.integer({ min: 1, max: 9 }), fc.boolean()));
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 4 }), jobs, async (count, jobs) => {
      const [ours, peer] = [new Semaphore(count), new PeerSemaphore(count)];
      const times = await timesOf((work) => ours.run(work), jobs);
      expect(times).toEqual(await timesOf(pLimit(count), jobs));
      expect(times).toEqual(await timesOf((work) => peer.runExclusive(work), jobs));
    }),
    { numRuns: 30 },
  );
});

test("queued work runs in its caller's AsyncLocalStorage context", async () => {
  const [storage, mutex, keyed] = [
    new AsyncLocalStorage(),
    new Semaphore(1),
    new KeyedSemaphore(1),
  ];
  const read = () => storage.getStore();
  const users = ["a", "b", "c"];
  for (const run of [
    () => mutex.run(read),
    () => mutex.run(read, new AbortController()),
    () => keyed.run("key", read),
  ]) {
    expect(await Promise.all(users.map((user) => storage.run(user, run)))).toEqual(users);
  }
  storage.disable();
});
