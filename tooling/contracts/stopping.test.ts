import {
  debounceAsync,
  delay,
  KeyedSemaphore,
  mapConcurrent,
  RateLimiter,
  retry,
  scheduleIdleTask,
  Semaphore,
  withTimeout,
  yieldToEventLoop,
} from "@isobase/async";
import { bytesDecoderStream, encodeUtf8, stringDecoderStream } from "@isobase/buffer";
import { abortable } from "@isobase/core";
import { forwardEvents, iterate, onAny, TypedEventEmitter, waitFor } from "@isobase/events";
import { gitHashFile, hashFile } from "@isobase/hash";
import { pack, packStream, readJsonLines, unpack, writeJsonLines } from "@isobase/json";
import { KeyedRateLimiter } from "@isobase/rate-limit";
import { expect, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { blobProbe, iteratorProbe, webStreamProbe } from "./probes";
import { asCall, testStoppingRule, iteratorCall, streamCall } from "./stopping";

const LINES = [encodeUtf8("1\n2\n3"), encodeUtf8("\nbad\n")];
const SOURCE_ERROR = "an error in the source";
const CALLBACK_ERROR = "an error in a callback";
const streams = { "a web stream": webStreamProbe, "an iterator": iteratorProbe };
const linesInBlob = () => blobProbe(10);

function emitterProbe() {
  const source = new TypedEventEmitter();
  return {
    source,
    feed: (value) => source.emit("row", value),
    end() {},
    fail: (error) => source.listenerCount("error") > 0 && source.emit("error", error),
    isOpen: () => source.eventNames().length > 0 || Object.hasOwn(source, "emit"),
  };
}

/** An emitter never ends, so this stops the call after two results. */
function twoOf(call) {
  let count = 0;
  return {
    ...call,
    read: async () => (count++ < 2 ? call.read() : (await call.leave(), { done: true })),
  };
}

const archive = new Uint8Array(await pack(Uint8Array.of(1)).arrayBuffer());

/** An archive whose first read is answered by the first chunk, and all others by the second. */
function archiveProbe() {
  const gates = [0, 1].map(() => {
    const gate = {};
    gate.opened = new Promise((open, fail) => Object.assign(gate, { open, fail }));
    gate.opened.catch(() => {});
    return gate;
  });
  let reads = 0;
  const part = (bytes) => ({
    size: bytes.length,
    slice: (start, end) => part(bytes.slice(start, end)),
    arrayBuffer: () => gates[Math.min(reads++, 1)].opened.then(() => bytes.buffer),
  });
  return {
    source: part(archive),
    feed: (index) => gates[index].open(),
    end() {},
    fail: (error) => gates.forEach(({ fail }) => fail(error)),
    isOpen: () => false,
  };
}

testStoppingRule([
  ...Object.entries({ ...streams, "a Blob": linesInBlob }).map(([kind, probe]) => ({
    name: `readJsonLines of ${kind}`,
    probe,
    chunks: LINES,
    ways: ["leaving", SOURCE_ERROR, CALLBACK_ERROR],
    start: (source, { signal, callback }) =>
      iteratorCall(readJsonLines(source, { signal, onError: callback })),
  })),
  ...Object.entries(streams).map(([kind, probe]) => ({
    name: `writeJsonLines of ${kind}`,
    probe,
    chunks: [1, 2],
    ways: ["leaving", SOURCE_ERROR],
    start: (source, { signal }) => streamCall(writeJsonLines(source, { signal })),
  })),
  {
    name: "writeJsonLines of iterate",
    probe: emitterProbe,
    chunks: [1, 2],
    ways: ["leaving", SOURCE_ERROR],
    start: (bus, { signal }) => twoOf(streamCall(writeJsonLines(iterate(bus, "row"), { signal }))),
  },
  {
    name: "packStream",
    probe: linesInBlob,
    chunks: LINES,
    ways: ["leaving", SOURCE_ERROR, CALLBACK_ERROR],
    start: (blob, { signal, callback }) =>
      streamCall(packStream({ blob }, { signal, onProgress: callback })),
  },
  {
    name: "unpack",
    probe: archiveProbe,
    chunks: [0, 1],
    ways: [SOURCE_ERROR],
    start: (blob, { signal }) => asCall(unpack(blob, { signal })),
  },
  ...[
    ["gitHashFile", gitHashFile, linesInBlob],
    ["hashFile of a Blob", hashFile, linesInBlob],
    ...Object.entries(streams).map(([kind, probe]) => [`hashFile of ${kind}`, hashFile, probe]),
  ].map(([name, hash, probe]) => ({
    name,
    probe,
    chunks: LINES,
    ways: [SOURCE_ERROR, CALLBACK_ERROR],
    start: (blob, { signal, callback }) => asCall(hash(blob, { signal, onProgress: callback })),
  })),
  {
    name: "mapConcurrent",
    probe: iteratorProbe,
    chunks: [1, 2],
    ways: [SOURCE_ERROR, CALLBACK_ERROR],
    start: (items, { signal, callback }) =>
      asCall(mapConcurrent(items, callback, { concurrency: 2, signal })),
  },
  {
    name: "iterate",
    probe: emitterProbe,
    chunks: [1, 2],
    ways: ["leaving", SOURCE_ERROR],
    start: (bus, { signal }) => twoOf(iteratorCall(iterate(bus, "row", { signal }))),
  },
  {
    name: "waitFor",
    probe: () => {
      const probe = emitterProbe();
      return { ...probe, feed: (name) => probe.source.emit(name) };
    },
    chunks: ["other", "row"],
    ways: [SOURCE_ERROR],
    start: (bus, { signal }) => asCall(waitFor(bus, "row", { signal, timeoutMs: 1000 })),
  },
]);

function behindOthers(limiter, ...key) {
  void limiter.acquire(...key);
  return (options) => limiter.acquire(...key, options).finally(() => limiter.dispose());
}

function lockedMutex() {
  const mutex = new Semaphore(1);
  mutex.tryAcquire();
  return mutex;
}

test.for(
  Object.entries({
    "withTimeout of a function": (options) =>
      withTimeout((signal) => delay(500, { signal }), 1000, options),
    debounceAsync: (options) => debounceAsync(() => {}, 1000, options)(),
    "Semaphore's run": (options) => lockedMutex().run(() => {}, options),
    "Semaphore's acquire": (options) => lockedMutex().acquire(options),
    "Semaphore's idle": (options) => lockedMutex().idle(options),
    "KeyedSemaphore's run": (options) => new KeyedSemaphore(1).run("a", () => {}, options),
    abortable: ({ signal }) => abortable(signal, () => () => {}),
    delay: (options) => delay(1000, options),
    withTimeout: (options) => withTimeout(new Promise(() => {}), 1000, options),
    retry: (options) => retry(() => Promise.reject("failed"), options),
    yieldToEventLoop,
    scheduleIdleTask: (options) => scheduleIdleTask(() => {}, 1000, options),
    "RateLimiter's acquire": (options) => behindOthers(new RateLimiter(1, 1000))(options),
    "KeyedRateLimiter's acquire": (options) =>
      behindOthers(new KeyedRateLimiter(1, 1000), "a")(options),
  }),
)("%s, which has no source, is stopped by an abort before or during it", async ([, wait]) => {
  for (const isEarly of [true, false]) {
    const controller = countingController();
    if (isEarly) controller.abort("stop");
    const waiting = wait({ signal: controller.signal });
    controller.abort("stop");
    await expect(waiting).rejects.toBe("stop");
    expect(controller.listeners.size).toBe(0);
  }
  // A cancelled task leaves its zero-delay timer behind, so let that timer fire.
  await vi.advanceTimersByTimeAsync(0);
});

test.for(
  Object.entries({
    subscribe: (bus, options) => bus.subscribe("row", () => {}, options),
    onAny: (bus, options) => onAny(bus, () => {}, options),
    forwardEvents: (bus, options) => forwardEvents(bus, new TypedEventEmitter(), ["row"], options),
  }),
)("%s leaves nothing, however it is ended", ([, listen]) => {
  for (const way of ["early abort", "abort", "leaving"]) {
    const [probe, controller] = [emitterProbe(), countingController()];
    if (way === "early abort") controller.abort();
    const leave = listen(probe.source, { signal: controller.signal });
    expect(probe.isOpen()).toBe(way !== "early abort");
    if (way === "leaving") leave();
    else controller.abort();
    expect([probe.isOpen(), controller.listeners.size]).toEqual([false, 0]);
  }
});

test.for([stringDecoderStream, bytesDecoderStream])(
  "cancelling %o closes what is piped in",
  async (create) => {
    const probe = webStreamProbe();
    const decoder = create("hex");
    const piping = probe.source.pipeTo(decoder.writable);
    await decoder.readable.cancel("stop");
    await expect(piping).rejects.toBe("stop");
    expect(probe.isOpen()).toBe(false);
  },
);

test("writeJsonLines closes an iterator that it never asked for a value", async () => {
  const values = Object.assign([1].values(), { return: vi.fn(() => ({ done: true })) });
  await writeJsonLines(values).cancel();
  expect(values.return).toHaveBeenCalledOnce();
});
