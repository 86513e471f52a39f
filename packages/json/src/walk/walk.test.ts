import { expect, test } from "vitest";
import { parse, stringify } from "../index";

test.each([-1, NaN])(
  "a maxDepth of %d is named as the fault, where it is in the way",
  (maxDepth) => {
    expect(stringify(1, { maxDepth })).toBe("1");
    expect(() => stringify([], { maxDepth })).toThrow(`Cannot use maxDepth ${maxDepth}`);
    expect(() => parse("{}", { maxDepth })).toThrow(`Cannot use maxDepth ${maxDepth}`);
  },
);

test("a maxDepth above the ceiling works up to it, and is then named", () => {
  const nested = (depth) => `{"a":${"[".repeat(depth)}${"]".repeat(depth)}}`;
  expect(parse(nested(1), { maxDepth: 5000 })).toEqual({ a: [] });
  expect(() => parse(nested(2000), { maxDepth: 5000 })).toThrow(
    "Cannot nest deeper than 2000 levels, the most that maxDepth can allow (it is 5000), under $.a",
  );
});

test.each([
  ["objects", '{"a":', "}"],
  ["arrays", "[", "]"],
])("%s at the ceiling fit on the stack, also when they must be walked", (_, open, close) => {
  const text = `${open.repeat(2000)}"::"${close.repeat(2000)}`;
  expect(stringify(parse(text, { maxDepth: 2000 }), { maxDepth: 2000 })).toBe(text);
});

test("a user's error is never written to, and keeps its class", () => {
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
