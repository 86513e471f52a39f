import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { delay, RateLimiter, Timer } from "../index";

// Node's timers fire early only while the event loop is busy, so keep it busy. A slow machine can
// only make these waits longer.
beforeEach(() => {
  let turn = setImmediate(function again() {
    turn = setImmediate(again);
  });
  return () => clearImmediate(turn);
});

/** Runs `work` many times at once, each from another point within a millisecond. */
function staggered(work) {
  const runs = Array.from({ length: 200 }, (_, index) => {
    for (const until = performance.now() + 0.02; performance.now() < until;);
    return work(index);
  });
  return Promise.all(runs);
}

test("after a delay of retryAfterMs, the limiter has a permit", async () => {
  const outcomes = await staggered(async () => {
    const limiter = new RateLimiter(1, 10);
    limiter.tryAcquire();
    await delay(limiter.retryAfterMs);
    return limiter.tryAcquire();
  });
  expect(outcomes).not.toContain(false);
});

test.each([
  [9.9, ["start"]],
  [10, ["start"]],
  [10, ["start", "restart"]],
])("a Timer of %d ms never fires early after %j", async (ms, methods) => {
  const waits = await staggered(async () => {
    const start = performance.now();
    await new Promise((resolve) => {
      const timer = new Timer(ms, resolve);
      for (const method of methods) timer[method]();
    });
    return performance.now() - start;
  });
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(ms);
});

test("waits of one length end in the order in which they began", async () => {
  const ended = [];
  const begun = await staggered((index) => delay(10).then(() => (ended.push(index), index)));
  expect(ended).toEqual(begun);
});

function mockClock() {
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  onTestFinished(() => clock.mockRestore());
  return clock;
}

test("a wait that is on time does not overtake one that had to be extended", async () => {
  const [clock, ended] = [mockClock(), []];
  const waits = [1, 0].map((startedAt) => {
    clock.mockReturnValue(startedAt);
    return delay(10).then(() => ended.push(startedAt));
  });
  clock.mockReturnValue(10);
  await Promise.all(waits);
  expect(ended).toEqual([1, 0]);
});

test("a wait ends although the clock stands still, and can be stopped in its extra time", async () => {
  const [clock, handler] = [mockClock(), vi.fn()];
  const timer = new Timer(2, handler);
  timer.start();
  const later = delay(2);
  // The clock is next read when the timer's timeout fires.
  clock.mockImplementationOnce(() => (queueMicrotask(() => timer.clear()), 0));
  await later;
  expect(handler).not.toHaveBeenCalled();
});

test("after an extra millisecond is lost, later waits end, and stop being extended", async () => {
  const [clock, setRealTimeout] = [mockClock(), setTimeout];
  const setTimer = vi.fn(setRealTimeout);
  vi.stubGlobal("setTimeout", setTimer);
  onTestFinished(() => void vi.unstubAllGlobals());
  void delay(2);
  await new Promise((resolve) => setTimer.mockImplementationOnce(() => (resolve(), {})));

  async function timeoutsUsedByPunctualWait() {
    setTimer.mockClear();
    const wait = delay(2);
    clock.mockReturnValue(performance.now() + 2);
    await wait;
    return setTimer.mock.calls.length;
  }
  await timeoutsUsedByPunctualWait();
  expect(await timeoutsUsedByPunctualWait()).toBe(1);
});

test("a restarted Timer that is late still ends before a longer native timeout", async () => {
  const handler = vi.fn();
  const timer = new Timer(5, handler);
  timer.start();
  timer.restart();
  const callsAtTimeout = new Promise((resolve) =>
    setTimeout(() => resolve(handler.mock.calls.length), 20),
  );
  for (const until = performance.now() + 30; performance.now() < until;);
  expect(await callsAtTimeout).toBe(1);
});

test("a restarted Timer that is on time waits no extra millisecond", async () => {
  // Any extra millisecond of an earlier test is over after this.
  await new Promise((resolve) => setTimeout(resolve, 2));
  const [clock, setTimer] = [mockClock(), vi.spyOn(globalThis, "setTimeout")];
  onTestFinished(() => setTimer.mockRestore());
  await new Promise((resolve) => {
    const timer = new Timer(5, resolve);
    timer.start();
    timer.restart();
    clock.mockReturnValue(5);
  });
  expect(setTimer.mock.calls.map(([, ms]) => ms)).toEqual([5, 5]);
});
