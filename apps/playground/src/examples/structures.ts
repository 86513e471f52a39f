import { Heap, RangeTracker } from "@isobase/structures";

const longestFirst = Heap.from(["a", "three", "to"], { compare: (a, b) => b.length - a.length });
console.log(longestFirst.get()); // three

const tracker = new RangeTracker();
tracker.add(0, 5, 100); // Positions 0 to 4 map to 100 to 104.
console.log(tracker.map(3)); // 103
