import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { setOrderedTimeout } from "./ordered-timeout";

useFakeClock();

test.each([
  ["clamped", ["prompt", "clamped"]],
  ["lost", ["prompt", "lost"]],
  ["clamped or lost", ["prompt", "clamped", "lost"]],
])("callbacks run in order, however many timers are %s", (_, fates) => {
  const setFakeTimeout = setTimeout;
  const call = fc.tuple(fc.constantFrom(...fates), fc.nat(3));
  fc.assert(
    fc.property(fc.array(call, { maxLength: 30, size: "max" }), (calls) => {
      let fate;
      globalThis.setTimeout = (callback, ms) =>
        fate !== "lost" && setFakeTimeout(callback, fate === "clamped" ? 4 : ms);
      const [ran, kept] = [[], []];
      calls.forEach(([chosen, pause], index) => {
        fate = chosen;
        setOrderedTimeout(() => ran.push(index));
        if (fate !== "lost") kept.push(index);
        fate = "prompt";
        vi.advanceTimersByTime(pause);
      });
      vi.runAllTimers();
      globalThis.setTimeout = setFakeTimeout;
      expect(ran).toEqual(kept);
    }),
  );
});
