import { expect, inject, test } from "vitest";
import { plainAnswers } from "#buffer-reference/long-inputs";
import { fromOtherRealm } from "#testing/realm";
import * as exported from "../index";

const { compareBytes, concatBytes, equalBytes, indexOfBytes, lastIndexOfBytes } = exported;
const onTwo = [equalBytes, compareBytes, indexOfBytes, lastIndexOfBytes];
const ab = Uint8Array.of(97, 98);

test("the five give what Node 24's Buffer gives", () => {
  expect(plainAnswers(exported)).toEqual(inject("expectedResults").plain);
});

test("they take another realm's bytes", async () => {
  const foreign = await fromOtherRealm("new Uint8Array(400).fill(97).fill(98, 399)");
  expect(onTwo.map((use) => use(foreign, ab))).toEqual([false, -1, 398, 398]);
  expect(equalBytes(concatBytes([foreign]), foreign)).toBe(true);
  expect(concatBytes([foreign])).toBeInstanceOf(Uint8Array);
});

test.each([
  ["text", "ab"],
  ["an array", [97, 98]],
  ["an ArrayBuffer", ab.buffer],
  ["another typed array", Int8Array.of(97, 98)],
  ["a DataView", new DataView(ab.buffer)],
  ["a look-alike", Object.create(Uint8Array.prototype)],
  ["nothing", undefined],
])("%s is a TypeError, in either place", (_, value) => {
  for (const use of onTwo) {
    expect(() => use(value, ab)).toThrow(TypeError);
    expect(() => use(ab, value)).toThrow(/expected a Uint8Array/);
  }
  expect(() => concatBytes([ab, value])).toThrow(/expected a Uint8Array/);
});

test("the parts must be an array, and the place to search from a number", () => {
  expect(() => concatBytes(ab)).toThrow(/expected an array/);
  expect(() => indexOfBytes(ab, ab, "1")).toThrow(/expected a number/);
});
