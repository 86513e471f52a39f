import { describe, expect, test } from "vitest";
import { computed, reactive } from "vue";
import { ofNosySubclass, proxies } from "#testing/proxies";
import { Heap, NumberComparer, RangeTracker, SequenceTracker } from "./index";

describe.each(proxies)("behind %s", (_, wrap) => {
  const asItIs = (value) => value;

  test.each([
    ["a heap", wrap, asItIs],
    ["a node", asItIs, wrap],
    ["both", wrap, wrap],
  ])("%s", (_, wrapHeap, wrapNode) => {
    const heap = wrapHeap(ofNosySubclass(Heap, NumberComparer));
    const [, five, four] = [3, 5, 4].map((value) => wrapNode(heap.add(value)));
    five.value = 1;
    expect([heap.update(five), heap.remove(four), heap.remove(four)]).toEqual([true, true, false]);
    expect([heap.count(), five.position, heap.get(), ...heap]).toEqual([2, 1, 1, 3]);
  });

  test("a heap by priority", () => {
    const heap = wrap(Heap.by(({ due }) => due));
    const [, node] = [1, 2].map((due) => heap.add({ due }));
    node.value.due = 0;
    expect([heap.update(node), heap.get().due, heap.get().due]).toEqual([true, 0, 1]);
  });

  test("the trackers", () => {
    const ranges = wrap(ofNosySubclass(RangeTracker));
    ranges.add(0, 10, 0);
    ranges.add(4, 6, 100);
    const sequence = wrap(ofNosySubclass(SequenceTracker, 0, 10));
    sequence.add(5, 40);
    sequence.updateBase(5);
    expect([ranges.map(5), ranges.serialize().ranges.length, sequence.get(6)]).toEqual([
      101, 3, 40,
    ]);
  });
});

test("Vue sees a heap change", () => {
  const heap = reactive(new Heap(NumberComparer));
  const top = computed(() => heap.tryPeek()?.value);
  expect(top.value).toBeUndefined();
  heap.add(2);
  expect(top.value).toBe(2);
  heap.add(1);
  expect(top.value).toBe(1);
});
