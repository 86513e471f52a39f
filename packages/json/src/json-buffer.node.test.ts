import fc from "fast-check";
import theirJsonBuffer from "json-buffer";
import { expect, test } from "vitest";
import { attempt } from "#testing/attempt";
import { notText, tamed, tamedValues as values } from "../testing/values";
import ourJsonBuffer from "./json-buffer";

test("json-buffer writes the same text, and each reads the other's", () => {
  fc.assert(
    fc.property(values, (value) => {
      const text = theirJsonBuffer.stringify(value);
      expect(ourJsonBuffer.stringify(value)).toBe(text);
      expect(tamed(ourJsonBuffer.parse(text))).toEqual(theirJsonBuffer.parse(text));
    }),
  );
});

test("parse takes whatever the original takes", () => {
  fc.assert(
    fc.property(fc.oneof(notText, fc.constant(Buffer.from("[1]"))), (input) => {
      expect(attempt(() => ourJsonBuffer.parse(input))).toEqual(
        attempt(() => theirJsonBuffer.parse(input)),
      );
    }),
  );
});
