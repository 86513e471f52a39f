import { expect, test } from "vitest";
import * as core from "./index";

test("at follows the index rules of Array.prototype.at, and checks its arguments", () => {
  const letters = ["a", "b", "c"];
  expect(core.at(letters, -1)).toBe("c");
  expect(core.at(letters, [1.9, -1.9, NaN, 3, -4])).toEqual(["b", "c", "a", undefined, undefined]);
  expect(() => core.at(letters, "1")).toThrow(TypeError);
  expect(() => core.at(null, 1)).toThrow("expected an array");
});
