import { expect, test } from "vitest";
import { attempt } from "#testing/attempt";
import { fromJsonValue, parse, stringify, toJsonValue } from "../index";

test.each([-1, NaN])(
  "an invalid maxDepth of %d is named in the error, once a value is nested",
  (maxDepth) => {
    expect(stringify(1, { maxDepth })).toBe("1");
    expect(() => stringify([], { maxDepth })).toThrow(`Cannot use maxDepth ${maxDepth}`);
    expect(() => parse("{}", { maxDepth })).toThrow(`Cannot use maxDepth ${maxDepth}`);
  },
);

test("a maxDepth above 2,000 allows 2,000 levels, and the error then names that limit", () => {
  const text = (depth) => `{"a":${"[".repeat(depth)}${"]".repeat(depth)}}`;
  expect(parse(text(1), { maxDepth: 5000 })).toEqual({ a: [] });
  expect(() => parse(text(2000), { maxDepth: 5000 })).toThrow(
    "Cannot nest deeper than 2000 levels, the most that maxDepth can allow (it is 5000), under $.a",
  );
});

const nested = (depth, wrap, innermost) => Array.from({ length: depth }).reduce(wrap, innermost);

/** Each wrapper uses one level of `maxDepth`. */
const WRAPPERS = {
  objects: (a) => ({ a }),
  arrays: (item) => [item],
  Sets: (item) => new Set([item]),
  "Sets with a later member": (item) => new Set([item, 1n]),
  instances: (a) => Object.assign(new (class {})(), { a }),
  "results of toJSON": (a) => ({ toJSON: () => ({ a }) }),
};
const deepest = { rich: true, maxDepth: 2000 };

test.each(Object.keys(WRAPPERS))("%s nested 2,000 levels deep survive a round trip", (kind) => {
  const text = stringify(nested(2000, WRAPPERS[kind], ":"), deepest);
  expect(text).toContain('"::"');
  expect(stringify(parse(text, deepest), deepest)).toBe(text);
  expect(stringify(fromJsonValue(JSON.parse(text), deepest), { ...deepest, sortKeys: true })).toBe(
    text,
  );
  expect(() => stringify(nested(2001, WRAPPERS[kind]), deepest)).toThrow(
    "Cannot nest deeper than maxDepth 2000",
  );
});

test("deeply nested Maps survive a round trip, through their keys or their values", () => {
  for (const entry of [(key) => [key, 0], (value) => [0, value]]) {
    const wrap = (inner) => new Map([entry(inner)]);
    const text = stringify(nested(1000, wrap, 1n), deepest);
    expect(stringify(parse(text, deepest), deepest)).toBe(text);
    expect(() => stringify(nested(2001, wrap), deepest)).toThrow(
      "Cannot nest deeper than maxDepth 2000",
    );
  }
});

/** Calls `work` when the stack has room for only `spareCalls` more calls. */
function nearEndOfStack(spareCalls, work) {
  let result;
  const descend = () => {
    let below;
    try {
      below = descend();
    } catch {
      return 0;
    }
    if (below === spareCalls) result = attempt(work);
    return below + 1;
  };
  descend();
  return result;
}

test("a caller that has used most of the stack gets an answer, or our own error", () => {
  const value = nested(2000, WRAPPERS.Sets, 1n);
  const tree = toJsonValue(value, deepest);
  const text = JSON.stringify(tree);
  const expectText = (result) => expect(stringify(result, deepest)).toBe(text);

  expectText(nearEndOfStack(1500, () => fromJsonValue(tree, deepest)));
  expectText(
    fromJsonValue(
      nearEndOfStack(1500, () => toJsonValue(value, deepest)),
      deepest,
    ),
  );
  const orMessage = (work) => () => {
    try {
      return work();
    } catch (error) {
      return error.message;
    }
  };
  expect([text, "Cannot write JSON that is nested deeper than this engine allows"]).toContain(
    nearEndOfStack(
      1500,
      orMessage(() => stringify(value, deepest)),
    ),
  );
});

test.each(["json-buffer", "plain"])(
  "in the %s format, too deep a branch is found after shallow ones",
  (format) => {
    const text = JSON.stringify({ a: [{}, []], b: [0, { c: nested(98, WRAPPERS.arrays, 0) }] });
    expect(parse(text, { format, maxDepth: 101 })).toEqual(JSON.parse(text));
    expect(() => parse(text, { format, maxDepth: 100 })).toThrow(
      "Cannot nest deeper than maxDepth 100, under $.b",
    );
  },
);

test("fromJsonValue changes nothing in its argument, and shares what needs no change", () => {
  const make = () => ({ same: [{ a: 1 }], rows: [{ logo: ":base64:aGk=" }, [":Set:", "::"]] });
  const tree = make();
  const value = fromJsonValue(tree, { rich: true });
  expect(value.rows).toEqual([{ logo: Uint8Array.of(104, 105) }, new Set([":"])]);
  expect(value.same).toBe(tree.same);
  expect(tree).toEqual(make());
});

test("a user's error is never modified, and keeps its class", () => {
  class Own extends Error {}
  const thrownFor = (error) => {
    const readDataUrl = () => {
      throw error;
    };
    try {
      return parse('["data:,"]', { format: "data-url", readDataUrl });
    } catch (thrown) {
      return thrown;
    }
  };
  const [builtIn, own] = [Object.freeze(new RangeError("no")), Object.freeze(new Own("no"))];
  expect(thrownFor(builtIn)).toMatchObject({
    name: "RangeError",
    message: "no, at $[0]",
    cause: builtIn,
  });
  expect(thrownFor(own)).toBe(own);
  expect(thrownFor("text")).toBe("text");
});
