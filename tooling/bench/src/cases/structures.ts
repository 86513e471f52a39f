import { Heap, type IComparer, SequenceTracker } from "@isobase/structures";
import FastPriorityQueue from "fastpriorityqueue";
import FlatQueue from "flatqueue";
import * as fluid from "fluid-common-utils-original";
import { type Case, OURS, ownCopy } from "../case";
import { randomIntegers } from "../inputs";

type HeapClass = new (
  comparer: Required<IComparer<number>>,
) => Pick<Heap<number>, "add" | "get" | "count"> &
  Record<"update" | "remove", (node: never) => unknown>;

const comparer = { compare: (a: number, b: number) => a - b, min: -Infinity };
const isBefore = (a: number, b: number): boolean => a < b;

const fillAndDrain = <T>(
  values: T[],
  add: (value: T) => unknown,
  take: () => unknown,
): unknown[] => {
  for (const value of values) add(value);
  return values.map(take);
};

const updateAndRemove = (heap: InstanceType<HeapClass>, values: number[]): number => {
  const nodes = values.map((value) => heap.add(value));
  nodes.forEach((node, index) => {
    node.value = values[values.length - 1 - index];
    heap.update(node as never);
  });
  for (const node of nodes.slice(1)) heap.remove(node as never);
  return heap.get();
};

/** More numbers than a branch predictor can learn. */
const POOL_SIZE = 1_000_000;

/** Gives other values on each call, and the same ones in turn to each contender. */
function freshValues(size: number): () => number[] {
  const pool = randomIntegers(POOL_SIZE);
  const sets = Array.from({ length: POOL_SIZE / size }, (_, at) =>
    pool.slice(at * size, (at + 1) * size),
  );
  let next = 0;
  return () => sets[next++ % sets.length];
}

function heapCases(size: number): Case[] {
  const withHandles = { [OURS]: Heap as HeapClass, fluid: fluid.Heap as HeapClass };
  const sorting = (add: (value: number) => unknown, take: () => unknown): (() => unknown) => {
    const [run, values] = [ownCopy(fillAndDrain<number>), freshValues(size)];
    return () => run(values(), add, take);
  };
  return [
    {
      name: `heap fill and drain ${size}`,
      comparisons: [
        { target: "heap", peers: ["fastpriorityqueue"] },
        { target: "heapFluid", peers: ["fluid"] },
      ],
      prepare() {
        const [ours, theirs] = [new Heap(comparer), new fluid.Heap(comparer)];
        const fast = new FastPriorityQueue(isBefore);
        return {
          [OURS]: sorting(
            (value) => ours.add(value),
            () => ours.get(),
          ),
          fluid: sorting(
            (value) => theirs.add(value),
            () => theirs.get(),
          ),
          fastpriorityqueue: sorting(
            (value) => fast.add(value),
            () => fast.poll(),
          ),
        };
      },
    },
    {
      name: `heap update and remove ${size}`,
      comparisons: [{ target: "heapFluid", peers: ["fluid"] }],
      prepare: () =>
        Object.fromEntries(
          Object.entries(withHandles).map(([name, Type]) => {
            const [run, heap, values] = [
              ownCopy(updateAndRemove),
              new Type(comparer),
              freshValues(size),
            ];
            return [name, () => run(heap, values())];
          }),
        ),
    },
  ];
}

interface Task {
  due: number;
}

const heapByCase: Case = {
  name: "heap by priority, fill and drain 100000",
  comparisons: [
    { target: "heapBy", peers: ["fastpriorityqueue"] },
    { target: "heapByFlat", peers: ["flatqueue"] },
  ],
  prepare() {
    const tasks = randomIntegers(100_000).map((due) => ({ due }));
    const sorting = (add: (task: Task) => unknown, take: () => unknown): (() => unknown) =>
      ownCopy(fillAndDrain<Task>).bind(null, tasks, add, take);
    const ours = Heap.by((task: Task) => task.due);
    const fast = new FastPriorityQueue<Task>((a, b) => a.due < b.due);
    const flat = new FlatQueue<Task>();
    return {
      [OURS]: sorting(
        (task) => ours.add(task),
        () => ours.get(),
      ),
      fastpriorityqueue: sorting(
        (task) => fast.add(task),
        () => fast.poll(),
      ),
      flatqueue: sorting(
        (task) => flat.push(task, task.due),
        () => flat.pop(),
      ),
    };
  },
};

const RANGE_COUNT = 100_000;

const sequenceCase: Case = {
  name: "sequence lookup",
  comparisons: [{ target: "sequence", peers: ["fluid"] }],
  prepare() {
    const queries = randomIntegers(100).map((n) => n % (RANGE_COUNT * 2));
    const lookingUp = (tracker: SequenceTracker | fluid.RangeTracker): (() => unknown) => {
      for (let step = 1; step < RANGE_COUNT; step++) tracker.add(step * 2, step * 3);
      return () => queries.map((primary) => tracker.get(primary));
    };
    return {
      [OURS]: lookingUp(new SequenceTracker(0, 0)),
      fluid: lookingUp(new fluid.RangeTracker(0, 0)),
    };
  },
};

export function structureCases(): Case[] {
  return [...heapCases(1000), ...heapCases(100_000), heapByCase, sequenceCase];
}
