import { expect, test } from "vitest";
import { Heap } from "./index";

const allEqual = { compare: () => 0, min: "" };
const values = [..."abcdefgh"];

function filled(heap) {
  for (const value of values) heap.add(value);
  return heap;
}

test.each([
  ["Heap.by", (options) => filled(Heap.by(() => 0, options))],
  ["Heap.from", (options) => Heap.from(values, allEqual, options)],
  ["the constructor", (options) => filled(new Heap(allEqual, options))],
])("%s passes on the stable option", (_, create) => {
  const heap = create({ stable: true });
  expect(heap).toBeInstanceOf(Heap);
  expect(values.map(() => heap.get())).toEqual(values);
});
