// docs/migration.md lists each difference from lodash. Each has a test here.

import fc from "fast-check";
import lodash from "lodash";
import { expect, test, vi } from "vitest";
import { useFakeClock } from "#testing/clock";
import { debounce, throttle } from "../index";

useFakeClock();

/** Performs each action at its time, and returns each run as "time of the run: time of the call". */
function runsOf(create, actions) {
  const start = Date.now();
  const runs = [];
  const paced = create((calledAt) => runs.push(`${Date.now() - start}: ${calledAt}`));
  for (const [time, method] of actions.map((action) => [action].flat())) {
    vi.advanceTimersByTime(start + time - Date.now());
    if (method) paced[method]();
    else paced(time);
  }
  vi.runAllTimers();
  return runs;
}

/** lodash keeps the `Date` that it finds when it is loaded, so it is loaded again for the fake one. */
const fakeLodash = () => lodash.runInContext({ Date, setTimeout, clearTimeout });

test("without maxWaitMs, debounce runs when lodash's does", () => {
  const step = fc.tuple(fc.nat(15), fc.constantFrom(undefined, undefined, undefined, "cancel"));
  const peer = fakeLodash();
  const edges = fc.record({ leading: fc.boolean(), trailing: fc.boolean() }, { requiredKeys: [] });
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: "max" }), edges, (steps, options) => {
      let time = 0;
      const actions = steps.map(([pause, method]) => [(time += pause), method]);
      const expected = runsOf((fn) => peer.debounce(fn, 10, options), actions);
      expect(runsOf((fn) => debounce(fn, 10, options), actions)).toEqual(expected);
    }),
  );
});

test("a maxWaitMs below ms is kept, where lodash raises it to ms", () => {
  expect(runsOf((fn) => debounce(fn, 10, { maxWaitMs: 4 }), [0])).toEqual(["4: 0"]);
  expect(runsOf((fn) => fakeLodash().debounce(fn, 10, { maxWait: 4 }), [0])).toEqual(["10: 0"]);
});

test("maxWaitMs counts from the first call after a run, where lodash counts from the run", () => {
  const calls = [0, 8, 16, 24, 32, 40];
  expect(runsOf((fn) => debounce(fn, 10, { maxWaitMs: 20 }), calls)).toEqual(["20: 16", "44: 40"]);
  const theirs = runsOf((fn) => fakeLodash().debounce(fn, 10, { maxWait: 20 }), calls);
  expect(theirs).toEqual(["20: 16", "40: 32", "50: 40"]);
});

test.each([
  ["after a pause", [0, 1, 11], ["0: 0", "10: 1", "20: 11"], ["0: 0", "10: 1", "11: 11"]],
  ["after cancel", [0, [1, "cancel"], 2], ["0: 0", "10: 2"], ["0: 0", "2: 2"]],
])("throttle keeps its runs apart %s, where lodash does not", (_, actions, ours, theirs) => {
  expect(runsOf((fn) => throttle(fn, 10), actions)).toEqual(ours);
  expect(runsOf((fn) => fakeLodash().throttle(fn, 10), actions)).toEqual(theirs);
});

test("a call and flush return nothing, where lodash returns the last result", () => {
  const results = (paced) => [paced(), paced(), paced.flush()];
  expect(results(throttle(() => 1, 10))).toEqual([undefined, undefined, undefined]);
  expect(results(fakeLodash().throttle(() => 1, 10))).toEqual([1, 1, 1]);
  vi.runAllTimers();
});

test.each([{ leading: false }, { trailing: false }, { leading: false, trailing: false }])(
  "with %o, throttle runs two bursts when lodash's does",
  (options) => {
    const calls = [0, 3, 6, 40, 45];
    const expected = runsOf((fn) => fakeLodash().throttle(fn, 10, options), calls);
    expect(runsOf((fn) => throttle(fn, 10, options), calls)).toEqual(expected);
  },
);
