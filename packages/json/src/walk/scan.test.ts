import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "#testing/attempt";
import { bytes, formats, treeOf } from "../../testing/values";
import { fromJsonValue, stringify } from "../index";

test("data that the scan passes comes out as it does from the walk, at any maxDepth", () => {
  const odd = fc.constantFrom(
    NaN,
    undefined,
    { type: "Buffer", data: [1] },
    Object.defineProperty({}, "toJSON", { value: () => ":a" }),
  );
  // This far below something special, the walk visits every container.
  const forced = (value) => [":", [":", [":", value]]];
  fc.assert(
    fc.property(
      treeOf([bytes, odd]),
      fc.constantFrom(...formats),
      fc.boolean(),
      fc.nat(4),
      (value, format, rich, maxDepth) => {
        const options = { format, rich, maxDepth };
        const deeper = { ...options, maxDepth: maxDepth + 3 };
        expect(attempt(() => JSON.parse(stringify(value, options) ?? "null"))).toEqual(
          attempt(() => JSON.parse(stringify(forced(value), deeper))[1][1][1]),
        );
        expect(attempt(() => fromJsonValue(value, options))).toEqual(
          attempt(() => fromJsonValue(forced(value), deeper)[1][1][1]),
        );
      },
    ),
    { numRuns: 1000 },
  );
});

test.each([0, 20])("a cycle %d levels down is found without going round it", (depth) => {
  for (const convert of [stringify, fromJsonValue]) {
    let visits = 0;
    const state = {
      rows: [
        {
          get id() {
            return ++visits;
          },
        },
      ],
    };
    state.self = state;
    const root = Array.from({ length: depth }).reduce((inner) => [inner], state);
    expect(() => convert(root)).toThrow(/circular structure, at \$.*\.self$/);
    expect(visits).toBeLessThanOrEqual(5);
  }
});
