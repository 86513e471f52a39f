import { expect, test } from "vitest";
import * as core from "./index";

test("assert prints a numeric message as at least three hex digits", () => {
  expect(core.assert(true, "fine")).toBeUndefined();
  expect(() => core.assert(false, "broken")).toThrow(new Error("broken"));
  expect(() => core.assert(false, 10)).toThrow(new Error("0x00a"));
  expect(() => core.assert(false, 0x1234)).toThrow(new Error("0x1234"));
});

test("unreachableCase throws, with the value as the cause", () => {
  expect(() => core.unreachableCase("x")).toThrow(expect.objectContaining({ cause: "x" }));
  expect(() => core.unreachableCase("x", "Unknown shape")).toThrow("Unknown shape");
});
