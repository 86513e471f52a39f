import {
  cancelMacrotask,
  DuplicateFilter,
  PromiseCache,
  RateLimiter,
  scheduleMacrotask,
  Semaphore,
  yieldToEventLoop,
} from "@isobase/async";
import {
  bufferToString,
  type Encoding,
  fromBase64,
  IsoBuffer,
  stringToBuffer,
} from "@isobase/buffer";
import { TypedEventEmitter } from "@isobase/events";
import { parse, readJsonLines, stringify } from "@isobase/json";
import { Heap, NumberComparer, RangeTracker, SequenceTracker } from "@isobase/structures";
import { randomIntegers } from "../inputs";

/**
 * A base size, its unit, and a function that creates input of a given size and returns the work to
 * time.
 */
type Workload = [size: number, unit: string, prepare: (size: number) => () => unknown];

const MB = 1_000_000;

function roundTrip(encoding: Encoding): Workload {
  return [
    5,
    "MB",
    (size) => {
      const bytes = IsoBuffer.alloc(size * MB, "isobase é ");
      return () => stringToBuffer(bufferToString(bytes, encoding), encoding);
    },
  ];
}

/**
 * Creates a workload that calls the function returned by `start` once for each of `size` random
 * integers.
 */
function stepping(
  size: number,
  unit: string,
  start: () => (value: number, index: number) => unknown,
): Workload {
  const prepare = (count: number): (() => void) => {
    const values = randomIntegers(count);
    return () => values.forEach(start());
  };
  return [size, unit, prepare];
}

async function drain(chunk: Uint8Array, count: number): Promise<unknown> {
  async function* source(): AsyncGenerator<Uint8Array> {
    for (let index = 0; index < count; index++) yield chunk;
  }
  let last: unknown;
  for await (last of readJsonLines(source()));
  return last;
}

export const workloads: Record<string, Workload> = {
  ...Object.fromEntries(
    (["utf8", "utf16le", "latin1", "ascii", "base64", "base64url", "hex"] as const).map((name) => [
      `${name}, both ways`,
      roundTrip(name),
    ]),
  ),
  "base64 full of whitespace": [
    5,
    "MB",
    (size) => fromBase64.bind(null, "Q U\r\nJ\tD  ".repeat((size * MB) / 10)),
  ],
  "base64 with a fault at its end": [
    5,
    "MB",
    (size) => stringToBuffer.bind(null, `${"QUJD".repeat((size * MB) / 4)}!`, "base64"),
  ],
  "indexOf on repetitive data": [
    5,
    "MB",
    (size) => {
      const [haystack, needle] = [
        IsoBuffer.alloc(size * MB, "a"),
        IsoBuffer.alloc(size * 1000, "a"),
      ];
      needle[needle.length / 2]++;
      return () => haystack.indexOf(needle) + haystack.lastIndexOf(needle);
    },
  ],
  "stringify and parse": [
    50_000,
    "records",
    (size) => {
      const records = randomIntegers(size).map((id) => ({ id, bytes: new Uint8Array(32) }));
      return (): unknown => parse(stringify(records));
    },
  ],
  "JSON Lines": [
    10,
    "MB",
    (size) => () => drain(IsoBuffer.alloc(50_000, `{"text":"${"x".repeat(88)}"}\n`), size * 20),
  ],
  "one long line in 4-byte chunks": [
    200_000,
    "bytes",
    (size) => () => drain(IsoBuffer.from("    "), size / 4),
  ],
  "Heap, fill and drain": [
    100_000,
    "values",
    (size) => {
      const [values, heap] = [randomIntegers(size), new Heap(NumberComparer)];
      return () => values.map((value) => heap.add(value)).map(() => heap.get());
    },
  ],
  "RangeTracker, random order": stepping(100_000, "spans", () => {
    const tracker = new RangeTracker();
    return (start, index) => tracker.add(start, start + 50, index);
  }),
  "SequenceTracker, moving base": stepping(100_000, "pairs", () => {
    const tracker = new SequenceTracker(0, 0);
    return (_, index) => [
      tracker.add(index * 2, index * 3),
      tracker.updateBase(index),
      tracker.get(index),
    ];
  }),
  RateLimiter: stepping(100_000, "calls", () => {
    let time = 0;
    const limiter = new RateLimiter(40_000, 50_000, { now: () => time });
    return (_, index) => ((time = index), limiter.tryAcquire());
  }),
  DuplicateFilter: stepping(100_000, "messages", () => {
    let time = 0;
    const filter = new DuplicateFilter(50_000, { now: () => time });
    return (message, index) => ((time = index), filter.filter("client", [String(message)]));
  }),
  "PromiseCache, evicting": stepping(100_000, "keys", () => {
    const cache = new PromiseCache({
      maxSize: 20_000,
      expiry: { policy: "sliding", durationMs: 60_000 },
    });
    return (key) => cache.addValue(key, key);
  }),
  "listeners, added and removed": [
    100_000,
    "listeners",
    (size) => () => {
      const emitter = new TypedEventEmitter().setMaxListeners(0);
      const listeners = Array.from({ length: size }, () => () => {});
      for (const listener of listeners) emitter.on("edit", listener);
      emitter.emit("edit");
      for (const listener of listeners.reverse()) emitter.off("edit", listener);
    },
  ],
  "jobs behind one lock, on one signal": [
    20_000,
    "jobs",
    (size) => () => {
      const [mutex, { signal }] = [new Semaphore(1), new AbortController()];
      return Promise.all(Array.from({ length: size }, () => mutex.run(() => {}, { signal })));
    },
  ],
  "cancelled macrotasks": [
    100_000,
    "tasks",
    (size) => () => {
      Array.from({ length: size }, () => scheduleMacrotask(() => {})).forEach(cancelMacrotask);
      return yieldToEventLoop();
    },
  ],
};
