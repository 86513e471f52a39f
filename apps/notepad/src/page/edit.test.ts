import fc from "fast-check";
import { expect, test } from "vitest";
import { editBetween } from "./edit";

test("the edit gives the new text, and splits no character", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "😀", "😁", "🈀") });
  fc.assert(
    fc.property(text, text, fc.nat(12), (before, after, hint) => {
      const { start, end, text } = editBetween(before, after, hint);
      const parts = [before.slice(0, start), text, before.slice(end)];
      expect([parts.join(""), parts.every((part) => part.isWellFormed())]).toEqual([after, true]);
    }),
    { seed: 1 },
  );
});

test("among repeated characters it starts where the change did", () => {
  expect(editBetween("aaa", "aaaa", 1)).toEqual({ start: 1, end: 1, text: "a" });
});
