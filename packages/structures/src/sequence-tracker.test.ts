import { RangeTracker as Published } from "fluid-common-utils-original/lib/rangeTracker.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import stored from "../fixtures/sequence-tracker.json";
import { SequenceTracker } from "./index";

function attempt(run) {
  try {
    return run();
  } catch {
    return "throws";
  }
}

test("matches the published class, and each reads the other's snapshots", () => {
  const rise = fc.constantFrom(1, 1, 1, 0, 0, 3, -1);
  const step = fc.tuple(fc.constantFrom("add", "add", "add", "updateBase", "swap"), rise, rise);
  const start = fc.tuple(fc.integer({ min: -2, max: 9 }), fc.option(fc.nat(9), { nil: undefined }));
  fc.assert(
    fc.property(start, fc.array(step, { maxLength: 60, size: "max" }), (origin, steps) => {
      let ours = new SequenceTracker(...origin);
      let theirs = new Published(...origin);
      for (const [method, a, b] of steps) {
        if (method === "swap") {
          [ours, theirs] = [
            new SequenceTracker(theirs.serialize()),
            new Published(ours.serialize()),
          ];
        } else {
          const args =
            method === "add"
              ? [theirs.primaryHead + a, (theirs.secondaryHead ?? 0) + b]
              : [Math.min(theirs.base + a, theirs.primaryHead)];
          expect(attempt(() => ours[method](...args))).toBe(attempt(() => theirs[method](...args)));
        }
        const [mine, published] = [ours, theirs].map((tracker) => [
          JSON.stringify(tracker.serialize()),
          [tracker.base, tracker.primaryHead, tracker.secondaryHead],
          [-1, 0, 1, 2, 5, 9, 99].map((offset) => attempt(() => tracker.get(theirs.base + offset))),
        ]);
        expect(mine).toEqual(published);
      }
    }),
  );
});

test("opens a stored snapshot", () => {
  const tracker = new SequenceTracker(stored);
  expect([1, 3, 8, 9].map((primary) => tracker.get(primary))).toEqual([11, 13, 13, 40]);
  expect(tracker.serialize()).toEqual(stored);
});

test("errors name the cause", () => {
  const tracker = new SequenceTracker(5, 5);
  expect(() => tracker.add(4, 6)).toThrow("Cannot add a pair: primary is 4, less than 5");
  expect(() => tracker.get(NaN)).toThrow("primary is NaN");
  expect(() => new SequenceTracker({ ...stored, ranges: [] })).toThrow("ranges is empty");
  expect(() => new SequenceTracker(NaN, 0)).toThrow("primary is NaN");
  expect(() => new SequenceTracker(0, "1")).toThrow("secondary is string");
  expect(() => new SequenceTracker()).toThrow("import RangeTracker from @isobase/structures");
});

test.each([
  [{ ranges: stored.ranges.toReversed() }, "ranges[1].primary is 1, less than 9"],
  [{ ranges: [null] }, "ranges[0].primary is undefined"],
  [{ ranges: "none" }, "it has no ranges array"],
  [{ ranges: [{ ...stored.ranges[0], length: -1 }] }, "ranges[0].length is -1, less than 0"],
  [{ ranges: [{ ...stored.ranges[0], secondary: "1" }] }, "ranges[0].secondary is string"],
  [{ lastPrimary: null }, "lastPrimary is object"],
  [{ lastSecondary: "1" }, "lastSecondary is string"],
])("a snapshot with %j is refused", (change, message) => {
  expect(() => new SequenceTracker({ ...stored, ...change })).toThrow(message);
});
