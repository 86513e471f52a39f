import { expect, inject, test } from "vitest";
import { plainResults } from "#buffer-reference/long-inputs";
import { fromOtherRealm } from "#testing/realm";
import * as exported from "../index";

const { compareBytes, concatBytes, equalBytes, indexOfBytes, lastIndexOfBytes } = exported;
const onTwo = [equalBytes, compareBytes, indexOfBytes, lastIndexOfBytes];
const ab = Uint8Array.of(97, 98);

test("the concat, compare and search functions return the same results as Node 24's Buffer", () => {
  expect(plainResults(exported)).toEqual(inject("expectedResults").plain);
});

test("the functions accept a Uint8Array from another realm", async () => {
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
])("passing %s as either argument throws a TypeError", (_, value) => {
  for (const use of onTwo) {
    expect(() => use(value, ab)).toThrow(TypeError);
    expect(() => use(ab, value)).toThrow(/expected a Uint8Array/);
  }
  expect(() => concatBytes([ab, value])).toThrow(/expected a Uint8Array/);
});

test("concatBytes requires an array, and indexOfBytes requires `from` to be a number", () => {
  expect(() => concatBytes(ab)).toThrow(/expected an array/);
  expect(() => indexOfBytes(ab, ab, "1")).toThrow(/expected a number/);
});
