import fc from "fast-check";
import { expect, test } from "vitest";
import { treeOf } from "../../testing/values";
import { parse, parseJsonLines, stringify } from "../index";

const plain = { format: "plain" };

test("writes and reads exactly as native JSON does", () => {
  const wrapper = fc.constantFrom({ type: "Buffer", data: [1] }, "::1");
  fc.assert(
    fc.property(treeOf([wrapper]), (value) => {
      const text = JSON.stringify(value);
      expect(stringify(value, plain)).toBe(text);
      expect([parse(text, plain), ...parseJsonLines(text, plain)]).toEqual([value, value]);
    }),
  );
});

test.each([Uint8Array.of(1), new Float32Array(1), new ArrayBuffer(1)])(
  "refuses %o, with its path",
  (value) => {
    expect(() => stringify({ a: [value] }, plain)).toThrow(/in the plain format.*, at \$\.a\[0\]$/);
  },
);

test("cannot be combined with rich", () => {
  expect(() => stringify(1, { ...plain, rich: true })).toThrow("the plain format has no tags");
});
