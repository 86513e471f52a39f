import fc from "fast-check";
import { expect, test } from "vitest";
import stored from "../fixtures/range-tracker.json";
import { RangeTracker } from "./index";

/** One cell for each position, which remembers the `add` that wrote it. */
class CellModel {
  cells = [];
  add(start, end, secondary) {
    const owner = {};
    for (let at = start; at < end; at++)
      this.cells[at] = { owner, secondary: secondary + at - start };
  }
  remove(start, end) {
    this.cells.fill(undefined, start, end);
  }
  trim(position) {
    this.cells.fill(undefined, 0, position);
  }
  updateBase(primary, secondary) {
    const ranges = this.ranges();
    const range = ranges.findLast((each) => each.primary <= primary) ?? ranges[0];
    const shift = range && secondary - (range.secondary + primary - range.primary);
    for (const cell of this.cells) if (cell) cell.secondary += shift;
  }
  ranges() {
    const ranges = [];
    this.cells.forEach((cell, primary) => {
      if (cell && cell.owner === this.cells[primary - 1]?.owner) ranges.at(-1).length++;
      else if (cell) ranges.push({ primary, secondary: cell.secondary, length: 1 });
    });
    return ranges;
  }
}

test.each([
  { scale: "few spans", size: 40, minLength: 0, maxLength: 30, numRuns: 200 },
  { scale: "many blocks of spans", size: 9000, minLength: 4000, maxLength: 4000, numRuns: 5 },
])("matches a model of cells, with $scale", ({ size, minLength, maxLength, numRuns }) => {
  const position = fc.noBias(fc.nat(size));
  const add = (longest) =>
    fc
      .tuple(position, fc.nat(longest), fc.integer())
      .map(([start, length, to]) => ["add", start, start + length, to]);
  const remove = (longest) =>
    fc.tuple(position, fc.nat(longest)).map(([start, length]) => ["remove", start, start + length]);
  const rare = fc.oneof(
    remove(size / 2),
    add(size / 2),
    fc.tuple(fc.constant("trim"), position),
    fc.tuple(fc.constant("updateBase"), position, fc.integer()),
  );
  const common = fc.oneof({ weight: 4, arbitrary: add(6) }, remove(3));
  const step = fc.oneof({ weight: Math.max(2, minLength / 4), arbitrary: common }, rare);
  const steps = fc.array(step, { minLength, maxLength, size: "max" });

  fc.assert(
    fc.property(
      steps,
      fc.array(fc.tuple(position, fc.nat(9)), { minLength: 20 }),
      (calls, queries) => {
        const [tracker, model] = [new RangeTracker(), new CellModel()];
        for (const [method, ...args] of calls)
          for (const each of [tracker, model]) each[method](...args);
        const ranges = model.ranges();
        const overlapping = (from, to) =>
          ranges.find(
            ({ primary, length }) => Math.max(primary, from) < Math.min(primary + length, to),
          );
        const restored = new RangeTracker();
        restored.deserialize(JSON.parse(JSON.stringify(tracker.serialize())));

        expect(restored.serialize().ranges).toEqual(ranges);
        expect([...tracker]).toEqual(ranges);
        for (const [at, length] of queries) {
          expect(tracker.getAtOrBefore(at)).toEqual(
            ranges.findLast(({ primary }) => primary <= at),
          );
          expect(tracker.map(at)).toBe(model.cells[at]?.secondary);
          expect(tracker.get(at)).toEqual(overlapping(at, at + 1));
          expect(tracker.get(at, at + length)).toEqual(overlapping(at, at + length));
        }
      },
    ),
    { numRuns },
  );
});

test("opens a stored snapshot, and shares nothing with the caller", () => {
  const snapshot = structuredClone(stored);
  const tracker = new RangeTracker(snapshot);
  snapshot.ranges[0].length = tracker.serialize().ranges[0].length = tracker.get(0).length = 1;
  expect([tracker.map(99), tracker.map(100), tracker.map(151)]).toEqual([79, undefined, 601.5]);
  expect(tracker.serialize()).toEqual(stored);
});

test("getAtOrBefore finds the span before a gap, and the span that ends at the position", () => {
  const tracker = new RangeTracker();
  expect(tracker.getAtOrBefore(0)).toBeUndefined();
  tracker.add(0, 10, 100);
  tracker.add(20, 30, 200);
  expect([15, 19.5, 20, 30].map((at) => tracker.getAtOrBefore(at).secondary)).toEqual([
    100, 100, 200, 200,
  ]);
});

test("remove cuts a span in two, unless the removed span is empty", () => {
  const tracker = new RangeTracker();
  tracker.add(0, 10, 100);
  tracker.remove(2, 2);
  tracker.remove(4, 6);
  expect([...tracker]).toEqual([
    { primary: 0, secondary: 100, length: 4 },
    { primary: 6, secondary: 106, length: 4 },
  ]);
});

test("a loop over the ranges may remove each of them", () => {
  const tracker = new RangeTracker();
  for (let at = 0; at < 5; at++) tracker.add(at, at + 1, 0);
  for (const { primary, length } of tracker) tracker.remove(primary, primary + length);
  expect([...tracker]).toEqual([]);
});

function withFirstRange(change) {
  return { ...stored, ranges: stored.ranges.with(0, { ...stored.ranges[0], ...change }) };
}

test("one span can take the place of many blocks of spans, and leaves those after it", () => {
  const tracker = new RangeTracker();
  for (let at = 0; at < 2000; at++) tracker.add(at, at + 1, 0);
  tracker.add(600, 1400, 0);
  expect(tracker.serialize().ranges.map(({ primary }) => primary)).toEqual(
    [...Array(2000).keys()].filter((at) => at <= 600 || at >= 1400),
  );
});

test.each([
  ["add", [5, 2, 0], "primaryEnd is 2, less than 5"],
  ["add", [-1, 2, 0], "primaryStart is -1, less than 0"],
  ["add", [0, 2.5, 0], "not a safe integer"],
  ["add", [0, 2, NaN], "secondaryStart is NaN"],
  ["remove", [5, 2], "Cannot remove a span: end is 2, less than 5"],
  ["remove", [-1, 2], "start is -1, less than 0"],
  ["remove", [0, 2.5], "end is 2.5, not a safe integer"],
  ["getAtOrBefore", [NaN], "position is NaN"],
  ["getAtOrBefore", [-1], "position is -1, less than 0"],
  ["get", [NaN], "position is NaN"],
  ["get", [5, 4], "end is 4, less than 5"],
  ["trim", ["1"], "position is string, not a number"],
  ["updateBase", [0, Infinity], "secondaryBase is Infinity"],
  ["get", [-1], "position is -1, less than 0"],
  ["updateBase", [NaN, 0], "primaryBase is NaN"],
  ["deserialize", [null], "it has no ranges array"],
  ["deserialize", [{ ...stored, ranges: [null] }], "ranges[0].primary is undefined"],
  ["deserialize", [withFirstRange({ length: 0 })], "ranges[0].length is 0, less than 1"],
  ["deserialize", [withFirstRange({ length: 1.5 })], "ranges[0].length is 1.5, not a safe integer"],
  ["deserialize", [withFirstRange({ length: 151 })], "ranges[1].primary is 150, less than 151"],
  ["deserialize", [withFirstRange({ secondary: "1" })], "ranges[0].secondary is string"],
  [
    "deserialize",
    [{ ...stored, ranges: stored.ranges.toReversed() }],
    "ranges[1].primary is 0, less than 200",
  ],
  [
    "deserialize",
    [{ ...stored, ranges: stored.ranges.slice(0, 1) }],
    "lastPrimary is 200, but the ranges end at 100",
  ],
])("%s(%j) throws and changes nothing", (method, args, message) => {
  const tracker = new RangeTracker();
  tracker.deserialize(stored);
  expect(() => tracker[method](...args)).toThrow(message);
  expect(tracker.serialize()).toEqual(stored);
});
