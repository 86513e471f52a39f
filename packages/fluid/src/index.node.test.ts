import fc from "fast-check";
import * as version032 from "fluid-common-utils-0.32";
import * as version1 from "fluid-common-utils-1";
import * as published from "fluid-common-utils-original";
import { expect, test, vi } from "vitest";
import { attempt } from "#testing/attempt";
import * as ours from "./index";

/** Holds what `use` makes of ours to what it makes of the original, over seeded inputs. */
async function expectSame(input, use, original = published) {
  await fc.assert(
    fc.asyncProperty(
      input,
      async (value) => void expect(await use(ours, value)).toEqual(await use(original, value)),
    ),
    { numRuns: 100 },
  );
}

const steps = (...methods) =>
  fc.array(fc.tuple(fc.constantFrom(...methods), fc.nat(4)), { maxLength: 30, size: "max" });

test("a subclass of EventForwarder can ask which events are the emitter's own", () => {
  const names = ["newListener", "removeListener", "error", "saved"];
  const answersOf = ({ EventForwarder }) =>
    names.map((name) => EventForwarder.isEmitterEvent(name));
  expect(answersOf(ours)).toEqual(answersOf(published));
});

test("conversions and hashes", async () => {
  const encoding = fc.constantFrom("utf8", "utf-8", "base64", "hex", "latin1", "utf7");
  await expectSame(
    fc.tuple(fc.string({ unit: "binary", minLength: 1 }), encoding),
    async (library, [text, name]) => {
      const bytes = library.IsoBuffer.from(`..${text}`).subarray(2);
      const base64 = library.fromUtf8ToBase64(text);
      return [
        base64,
        library.fromBase64ToUtf8(base64),
        library.toUtf8(base64, "base64"),
        attempt(() => library.Uint8ArrayToString(bytes, name)),
        attempt(() => library.bufferToString(library.stringToBuffer(text, "utf8"), name)),
        library.Uint8ArrayToArrayBuffer(bytes),
        await library.hashFile(bytes, "SHA-256", "base64"),
        await library.gitHashFile(bytes),
      ];
    },
  );
});

test("Heap", async () => {
  await expectSame(steps("add", "add", "get", "update", "remove"), (library, calls) => {
    const heap = new library.Heap(library.NumberComparer);
    const nodes = new Map();
    return calls.map(([method, key], index) => {
      // No two values are equal, since ties may be ordered differently.
      const value = key * 100 + index + 1;
      const [first] = nodes.keys();
      if (method === "add") nodes.set(value, heap.add(value));
      else if (method === "get" && first) nodes.delete(heap.get());
      else if (first) {
        const node = nodes.get(first);
        nodes.delete(first);
        if (method === "update") nodes.set(value, Object.assign(node, { value }));
        heap[method](node);
      }
      return [heap.count(), heap.peek()?.value];
    });
  });
});

test.each(["absolute", "sliding"])(
  "PromiseCache with %s expiry, and RateLimiter",
  async (policy) => {
    await expectSame(
      steps("addValue", "addValueOrGet", "get", "has", "remove"),
      async (library, calls) => {
        vi.useFakeTimers();
        const cache = new library.PromiseCache({ expiry: { policy, durationMs: 25 } });
        const limiter = new library.RateLimiter(25);
        const log = calls.flatMap(([method, key], index) => {
          vi.advanceTimersByTime(10);
          return [cache[method](key, index), limiter.filter("client", [method])];
        });
        vi.useRealTimers();
        return Promise.all(log);
      },
    );
  },
);

test("TypedEventEmitter and EventForwarder", async () => {
  await expectSame(steps("on", "once", "off", "emit", "emit"), (library, calls) => {
    const source = new library.TypedEventEmitter().setMaxListeners(0);
    const forwarder = new library.EventForwarder(source).setMaxListeners(0);
    const log = [];
    const listeners = [0, 1].map((id) => (value) => log.push([id, value]));
    for (const [method, key] of calls) {
      if (method === "emit") log.push(source.emit("a", key));
      else (key < 3 ? forwarder : source)[method]("a", listeners[key % 2]);
    }
    return log;
  });
});

test.each([
  ["0.32", version032],
  ["1", version1],
])("has every value of version %s", (_, original) => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(original.default)));
});

test("BatchManager", async () => {
  const use = (library, [maxBatchSize, calls]) => {
    vi.useFakeTimers();
    const log = [];
    const manager = new library.BatchManager((id, batch) => {
      log.push([id, batch]);
      if (id === "0") manager.add("from the callback", batch.length);
    }, maxBatchSize);
    calls.forEach(([method, key], index) => {
      if (method === "wait") vi.runAllTimers();
      else manager[method](String(key % 3), index);
      log.push(method);
    });
    vi.runAllTimers();
    vi.useRealTimers();
    return log;
  };
  const size = fc.option(fc.nat(4), { nil: undefined });
  await expectSame(fc.tuple(size, steps("add", "add", "add", "drain", "wait")), use, version032);
});

test("extractLogSafeErrorProperties", async () => {
  const member = fc.constantFrom("", "text", "first\nsecond\nthird", 5, undefined);
  const members = fc.record({ message: member, errorType: member, name: member, stack: member });
  const carrier = fc.constantFrom(
    () => ({}),
    () => new Error("failed"),
    () => [],
    () => () => {},
  );
  const thrown = fc.oneof(
    fc
      .tuple(carrier, members)
      .map(([create, each]) =>
        Object.assign(Object.defineProperty(create(), "name", { writable: true }), each),
      ),
    fc.constantFrom(null, undefined, "text", 5, Symbol("s"), new TypeError("two\nlines")),
  );
  const use = (library, error) => Object.entries(library.extractLogSafeErrorProperties(error));
  await expectSame(thrown, use, version032);
});
