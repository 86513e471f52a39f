import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { WaitQueue } from "./wait-queue";

const WINDOW_MS = 100;

useFakeClock();

function queueOf(maxCount, counts, serve = () => {}) {
  const queue = new WaitQueue({ maxCount, windowMs: WINDOW_MS }, serve);
  for (const count of counts) queue.join(count).catch(() => {});
  return queue;
}

test("forecast predicts when a naive log of permits would serve the last caller", () => {
  const scene = fc.integer({ min: 1, max: 5 }).chain((maxCount) => {
    const count = fc.integer({ min: 1, max: maxCount });
    const counts = fc.oneof(
      fc.array(count, { minLength: 1 }),
      fc.array(fc.constant(1), { minLength: 1 }),
    );
    return fc.tuple(fc.constant(maxCount), counts);
  });
  fc.assert(
    fc.property(scene, ([maxCount, counts]) => {
      // The window is full, with one permit granted at each of the times 0, 1, 2 and so on.
      const log = [...Array(maxCount).keys()];
      for (const count of counts) {
        const servedAt = log[log.length + count - 1 - maxCount] + WINDOW_MS;
        log.push(...Array(count).fill(servedAt));
      }
      const queue = queueOf(maxCount, counts.slice(0, -1));
      const { room, windows } = queue.forecast(counts.at(-1));
      queue.rejectAll();
      expect(room - 1 + (1 + windows) * WINDOW_MS).toBe(log.at(-1));
      expect(room).toBeLessThanOrEqual(maxCount);
    }),
    { numRuns: 500 },
  );
});

test.each([
  [[1, 1], 1, { room: 3, windows: 0 }],
  [[1, 1, 1], 1, { room: 1, windows: 1 }],
  [[2], 1, { room: 3, windows: 0 }],
  [[2], 2, { room: 2, windows: 1 }],
  [[1, 2], 1, { room: 1, windows: 1 }],
])(
  "with a limit of 3 and queued counts %j, the forecast for a count of %d is %j",
  (counts, count, forecast) => {
    const queue = queueOf(3, counts);
    const given = queue.forecast(count);
    queue.rejectAll();
    expect(given).toEqual(forecast);
  },
);

test("forecast ignores a waiter that has left the queue", () => {
  const queue = queueOf(3, [3, 1]);
  queue.first.resolve();
  const forecast = queue.forecast(2);
  queue.rejectAll();
  expect(forecast).toEqual({ room: 3, windows: 0 });
});

test.each([
  [[], 0, 1],
  [[], 2, 1],
  [[2], 1, 2],
])(
  "with a limit of 2 and queued counts %j, the fallback timer for a count of %d fires every %d windows",
  (before, count, windows) => {
    const serve = vi.fn();
    const queue = queueOf(2, before, serve);
    vi.clearAllTimers();
    queue.join(count).catch(() => {});
    serve.mockClear();
    const calls = [windows * WINDOW_MS, 1, windows * WINDOW_MS, 1].map((ms) => {
      vi.advanceTimersByTime(ms);
      return serve.mock.calls.length;
    });
    queue.rejectAll();
    expect(calls).toEqual([0, 1, 1, 2]);
  },
);

test("wakeIn replaces the earlier timer, and rounds a fraction up", () => {
  const serve = vi.fn();
  const queue = queueOf(1, [1], serve);
  serve.mockClear();
  queue.wakeIn(5);
  queue.wakeIn(9.1);
  const calls = [9, 1].map((ms) => (vi.advanceTimersByTime(ms), serve.mock.calls.length));
  queue.rejectAll();
  expect(calls).toEqual([0, 1]);
});
