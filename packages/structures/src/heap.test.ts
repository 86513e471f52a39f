import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "#testing/attempt";
import { Heap, NumberComparer } from "./index";

const byKey = { compare: (a, b) => a.key - b.key };

const kinds = {
  "a comparer": (options) => new Heap(byKey, options),
  "a priority": (options) => Heap.by(({ key }) => key, options),
};

test.each(
  Object.keys(kinds).flatMap((kind) => [
    [kind, true],
    [kind, false],
  ]),
)("with %s it matches a sorted list, stable: %s", (kind, stable) => {
  const step = fc.tuple(
    fc.constantFrom("add", "add", "get", "update", "remove"),
    fc.nat(9),
    fc.nat(),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 150, size: "max" }), (steps) => {
      const heap = kinds[kind]({ stable });
      const issued = [];
      let live = [];
      const sorted = () => live.map(({ value }) => value).sort(byKey.compare);
      const identity = (value) => (stable ? value : value?.key);

      for (const [action, key, pick] of steps) {
        const node = issued[pick % issued.length];
        if (action === "add" || !node) {
          issued.push(heap.add({ key, id: issued.length }));
          live.push(issued.at(-1));
        } else if (action === "get") {
          const value = heap.tryGet();
          expect(identity(value)).toEqual(identity(sorted()[0]));
          live = live.filter((each) => each.value !== value);
        } else {
          node.value = { ...node.value, key };
          expect(heap[action](node)).toBe(live.includes(node));
          if (action === "remove") live = live.filter((each) => each !== node);
        }
        expect(heap.count()).toBe(live.length);
      }
      expect(new Set(heap)).toEqual(new Set(sorted()));
      expect(live.map(() => identity(heap.get()))).toEqual(sorted().map(identity));
    }),
  );
});

test("from builds a heap with a linear number of comparisons", () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { maxLength: 500, size: "max" }), (values) => {
      let comparisons = 0;
      const heap = Heap.from(values, { compare: (a, b) => (comparisons++, a - b) });
      expect(comparisons).toBeLessThanOrEqual(values.length * 2);
      expect(values.map(() => heap.get())).toEqual(values.toSorted((a, b) => a - b));
    }),
  );
});

test("an empty heap", () => {
  const heap = Heap.from([1, 2], NumberComparer);
  const stale = heap.peek();
  heap.clear();
  expect(() => heap.peek()).toThrow(new RangeError("Cannot read an empty heap"));
  expect(() => heap.get()).toThrow(RangeError);
  expect([heap.isEmpty, heap.tryPeek(), heap.tryGet(), heap.remove(stale)]).toEqual([
    true,
    undefined,
    undefined,
    false,
  ]);
});

test("a node of another heap is left alone", () => {
  const [heap, other] = [Heap.from([1, 2], NumberComparer), Heap.from([3], NumberComparer)];
  expect([heap.remove(other.peek()), heap.update(other.peek())]).toEqual([false, false]);
  expect([[...heap], other.get()]).toEqual([[1, 2], 3]);
});

test("a call that throws changes nothing", () => {
  let allowance = Infinity;
  const compare = (a, b) => (allowance-- > 0 ? a - b : JSON.parse("{"));
  const values = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const heap = Heap.from(values, { compare });
  for (const call of [() => heap.add(0), () => heap.get()]) {
    allowance = 1;
    expect(call).toThrow(SyntaxError);
  }
  allowance = Infinity;
  expect(() => heap.add(NaN)).toThrow("Cannot put NaN in a heap");
  expect(values.map(() => heap.get())).toEqual(values);
});

test("a comparer that throws at any point leaves every node where it was", () => {
  const call = fc.constantFrom("get", "remove", "update", "add");
  fc.assert(
    fc.property(
      fc.array(fc.nat(50), { minLength: 1, size: "medium" }),
      call,
      fc.nat(),
      fc.nat(8),
      (values, method, pick, limit) => {
        let allowance = Infinity;
        const heap = new Heap({ compare: (a, b) => (allowance-- > 0 ? a - b : JSON.parse("{")) });
        const nodes = values.map((value) => heap.add(value));
        const layout = () => [[...heap].length, nodes.map(({ position }) => position)];
        const [before, node] = [layout(), nodes[pick % nodes.length]];
        allowance = limit;
        if (attempt(() => heap[method](method === "add" ? 0 : node)) !== "throws") return;
        allowance = Infinity;
        expect(layout()).toEqual(before);
        expect(values.map(() => heap.get())).toEqual(values.toSorted((a, b) => a - b));
      },
    ),
  );
});

test("many values may be replaced before any of their nodes is updated", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.integer(), fc.integer()), { size: "medium" }), (changes) => {
      const heap = new Heap(NumberComparer);
      const nodes = changes.map(([before]) => heap.add(before));
      changes.forEach(([, after], index) => (nodes[index].value = after));
      for (const node of nodes) heap.update(node);
      const sorted = changes.map(([, after]) => after).sort(NumberComparer.compare);
      expect(nodes.map(() => heap.get())).toEqual(sorted);
    }),
  );
});

test("a priority that is not a number throws, and changes nothing", () => {
  const heap = Heap.by(({ due }) => due);
  const [late] = [Infinity, -Infinity].map((due) => heap.add({ due }));
  expect(() => heap.add({})).toThrow("the priority is undefined, not a number");
  late.value = { due: NaN };
  expect(() => heap.update(late)).toThrow("the priority is NaN");
  expect([heap.count(), heap.get()]).toEqual([2, { due: -Infinity }]);
});

test.each([(a, b) => a < b, (a, b) => a > b, (a, b) => a <= b])(
  "the comparer %s is refused",
  (compare) => {
    for (const [first, second] of [
      [1, 2],
      [2, 1],
    ]) {
      const heap = new Heap({ compare });
      heap.add(first);
      expect(() => heap.add(second)).toThrow(/returned a boolean.*negative if a comes first/);
      expect([...heap]).toEqual([first]);
      expect(() => Heap.from([first, second], { compare })).toThrow(TypeError);
    }
  },
);

test.each([(a, b) => (a < b ? -1 : a > b), (a, b) => BigInt(a - b)])(
  "the comparer %s orders",
  (compare) => {
    const heap = Heap.from([3, 1, 2, 1], { compare });
    expect([1, 2, 3, 4].map(() => heap.get())).toEqual([1, 1, 2, 3]);
  },
);

test("a copy of a removed node is not mistaken for the node that now has its position", () => {
  const heap = Heap.from([1, 2], NumberComparer);
  const copy = { ...heap.peek() };
  heap.get();
  expect([heap.remove(copy), heap.isEmpty, ...heap]).toEqual([false, false, 2]);
});

test.each([undefined, (a, b) => a - b])("%s is refused as a comparer", (comparer) => {
  expect(() => new Heap(comparer)).toThrow("expected a comparer, such as { compare }");
});

test("Heap.by passes a subclass's constructor a comparer with the same order", () => {
  class Sorter extends Heap {
    constructor(comparer) {
      super(comparer);
      this.sort = (values) => values.toSorted(comparer.compare);
    }
  }
  expect(Sorter.by((value) => -value).sort([1, 3, 2])).toEqual([3, 2, 1]);
});

test("NumberComparer's min comes before every number", () => {
  expect(NumberComparer.compare(NumberComparer.min, -Number.MAX_VALUE)).toBeLessThan(0);
});

test("Heap.by throws for a priority that is not a function, and update throws for NaN", () => {
  expect(() => Heap.by("due")).toThrow("expected a function, got string");
  const heap = Heap.from([1], NumberComparer);
  heap.peek().value = NaN;
  expect(() => heap.update(heap.peek())).toThrow("Cannot put NaN in a heap");
});

/** Every object that can be reached from `value` through properties. */
function reachableFrom(value, found = new Set()) {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.add(value);
  for (const key of Reflect.ownKeys(value)) reachableFrom(value[key], found);
  return found;
}

test.each([
  ["a comparer", () => new Heap({ compare: (a, b) => a.due - b.due })],
  ["a priority", () => Heap.by(({ due }) => due)],
])("a heap with %s holds on to no value that has left it", (_, create) => {
  const heap = create();
  const nodes = [3, 1, 4, 2, 5, 6].map((due) => heap.add({ due }));
  const held = () => [...reachableFrom(heap)].flatMap(({ due }) => due ?? []).sort();
  heap.remove(nodes[5]);
  expect(held()).toEqual([1, 2, 3, 4, 5]);
  heap.remove(nodes[0]);
  heap.get();
  expect(held()).toEqual([2, 4, 5]);
  nodes[2].value = { due: 7 };
  heap.update(nodes[2]);
  expect(held()).toEqual([2, 5, 7]);
  heap.clear();
  expect(held()).toEqual([]);
});
