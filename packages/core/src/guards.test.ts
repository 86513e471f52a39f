import { expect, test } from "vitest";
import * as core from "./index";

test("guards work as filter predicates", () => {
  const values = [0, 1, "", "0", null, undefined, NaN, false, 0n, []];
  expect(values.filter(core.isTruthy)).toEqual([1, "0", []]);
  expect(values.filter(core.isFalsy)).toEqual([0, "", null, undefined, NaN, false, 0n]);
  expect(values.filter(core.isNil)).toEqual([null, undefined]);
});
