import { beforeEach, describe, expect, test, vi } from "vitest";
import { debounce, delay, PromiseTimer, retry, throttle, Timer } from "../index";

describe.each([undefined, 1, {}])(
  "a setTimeout that calls back at once, and returns %o",
  (handle) => {
    beforeEach(() => {
      vi.stubGlobal("setTimeout", (callback) => (callback(), handle));
      return () => vi.unstubAllGlobals();
    });

    test.for([0, 1000, 2 ** 33])("ends a wait of %i ms", async (ms) => {
      expect(await delay(ms)).toBeUndefined();
      expect(await new PromiseTimer(ms, () => {}).start()).toEqual({ timerResult: "timeout" });
      const work = vi.fn().mockRejectedValueOnce("down").mockResolvedValue("up");
      expect(await retry(work, { minDelayMs: ms })).toBe("up");
    });

    test("ends each run of a Timer", () => {
      const handler = vi.fn();
      const timer = new Timer(1000, handler);
      timer.start();
      timer.restart();
      expect([handler.mock.calls.length, timer.hasTimer]).toEqual([2, false]);
    });

    test.for([debounce, throttle])("lets every paced call run (%#)", (pace) => {
      const fn = vi.fn();
      using paced = pace(fn, 1000, { maxWaitMs: 5000 });
      for (const value of [1, 2, 3]) paced(value);
      expect(fn.mock.calls).toEqual([[1], [2], [3]]);
    });
  },
);
