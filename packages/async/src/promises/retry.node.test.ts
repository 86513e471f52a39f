import pRetry from "p-retry";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { retry } from "../index";

useFakeClock();

async function timesOf(retryWith) {
  const [start, times] = [Date.now(), []];
  const failing = retryWith(() => Promise.reject(new Error(times.push(Date.now() - start))));
  await Promise.all([failing.catch(() => {}), vi.runAllTimersAsync()]);
  return times;
}

test.for([1, 2, 3])("with a factor of %i, the attempts come when p-retry's do", async (factor) => {
  const ours = { factor, maxAttempts: 6, minDelayMs: 10, maxDelayMs: 200, jitter: 0 };
  const theirs = { factor, retries: 5, minTimeout: 10, maxTimeout: 200 };
  const expected = await timesOf((work) => pRetry(work, theirs));
  expect([await timesOf((work) => retry(work, ours)), expected.length]).toEqual([expected, 6]);
});
