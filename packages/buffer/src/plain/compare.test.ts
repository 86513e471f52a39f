import { expect, test } from "vitest";
import { compareBytes } from "../index";

test("compareBytes sorts", () => {
  const sorted = [[], [0], [0, 0], [0, 255], [1], [128]].map((bytes) => Uint8Array.from(bytes));
  expect([...sorted].reverse().sort(compareBytes)).toEqual(sorted);
});
