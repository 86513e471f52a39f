import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { WaitingLine } from "./waiting-line";

const WINDOW_MS = 100;

useFakeClock();

function lineOf(maxCount, counts, serve = () => {}) {
  const line = new WaitingLine({ maxCount, windowMs: WINDOW_MS }, serve);
  for (const count of counts) line.join(count).catch(() => {});
  return line;
}

test("the forecast is when a naive log serves the last in line", () => {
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
      // The window is full, with a thing from each of the times 0, 1, 2 and so on.
      const log = [...Array(maxCount).keys()];
      for (const count of counts) {
        const servedAt = log[log.length + count - 1 - maxCount] + WINDOW_MS;
        log.push(...Array(count).fill(servedAt));
      }
      const line = lineOf(maxCount, counts.slice(0, -1));
      const { room, windows } = line.forecast(counts.at(-1));
      line.rejectAll();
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
  "at the edge of a window of 3, behind %j, a count of %d is forecast %j",
  (counts, count, forecast) => {
    const line = lineOf(3, counts);
    const given = line.forecast(count);
    line.rejectAll();
    expect(given).toEqual(forecast);
  },
);

test("one who has left is no longer reckoned with", () => {
  const line = lineOf(3, [3, 1]);
  line.first.resolve();
  const forecast = line.forecast(2);
  line.rejectAll();
  expect(forecast).toEqual({ room: 3, windows: 0 });
});

test.each([
  [[], 0, 1],
  [[], 2, 1],
  [[2], 1, 2],
])(
  "with no alarm, behind %j, a count of %d of 2 asks just after every %d windows",
  (before, count, windows) => {
    const serve = vi.fn();
    const line = lineOf(2, before, serve);
    vi.clearAllTimers();
    line.join(count).catch(() => {});
    serve.mockClear();
    const calls = [windows * WINDOW_MS, 1, windows * WINDOW_MS, 1].map((ms) => {
      vi.advanceTimersByTime(ms);
      return serve.mock.calls.length;
    });
    line.rejectAll();
    expect(calls).toEqual([0, 1, 1, 2]);
  },
);

test("an alarm replaces the one before, and waits out its fraction", () => {
  const serve = vi.fn();
  const line = lineOf(1, [1], serve);
  serve.mockClear();
  line.wakeIn(5);
  line.wakeIn(9.1);
  const calls = [9, 1].map((ms) => (vi.advanceTimersByTime(ms), serve.mock.calls.length));
  line.rejectAll();
  expect(calls).toEqual([0, 1]);
});
