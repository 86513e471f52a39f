import { EventEmitter } from "events";
import EventEmitter2 from "eventemitter2";
import EventEmitter3 from "eventemitter3";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { emitAsync, EventForwarder, iterate, onAny, TypedEventEmitter, waitFor } from "../index";

const later = () => new Promise((resolve) => setTimeout(resolve));
const symbol = Symbol("s");

const COMMON_METHODS = ["on", "on", "once", "off", "removeAllListeners"];
const NODE_METHODS = [...COMMON_METHODS, "prependListener", "prependOnceListener"];
const EVENT_EMITTER_2_METHODS = [...NODE_METHODS, "many", "onAny", "offAny"];
const NAMES = ["a", "error", 7, symbol];

const libraries = [
  { title: "EventEmitter", create: () => new EventEmitter(), methods: NODE_METHODS },
  { title: "TypedEventEmitter", create: () => new TypedEventEmitter(), methods: NODE_METHODS },
  { title: "eventemitter3", create: () => new EventEmitter3(), methods: COMMON_METHODS },
  { title: "EventEmitter2", create: () => new EventEmitter2(), methods: EVENT_EMITTER_2_METHODS },
  {
    title: "EventEmitter2 with ignoreErrors",
    create: () => new EventEmitter2({ ignoreErrors: true }),
    methods: EVENT_EMITTER_2_METHODS,
  },
  {
    title: "EventEmitter2 with wildcards",
    create: () => new EventEmitter2({ wildcard: true }),
    methods: EVENT_EMITTER_2_METHODS,
    names: ["a", "a.b", "a.*", "**", "error", ["a", "b"], [symbol]],
  },
];

/**
 * Performs `steps` on a new emitter, and returns everything that its listeners and its caller saw.
 * Each listener call performs the next of `reactions`, so listeners also change during an emit.
 */
async function transcript(emitter, emit, steps, reactions) {
  const log = [];
  const pending = [...reactions];
  const contexts = [undefined, { id: 1 }, { id: 2 }];
  const listeners = [0, 1, 2].map(
    (id) =>
      function (...args) {
        log.push({ id, args, context: this === emitter || this.id, event: this.event });
        if (pending.length > 0) change(pending.pop());
      },
  );
  function change({ method, name, listener: id, context }) {
    const listener = listeners[id];
    if (method === "removeAllListeners") emitter.removeAllListeners(name);
    else if (method === "many") emitter.many(name, 2, listener);
    else if (method === "onAny") emitter.onAny(listener);
    else if (method === "offAny") emitter.offAny(listener);
    else if (emitter instanceof EventEmitter3) emitter[method](name, listener, contexts[context]);
    else emitter[method](name, listener);
  }

  emitter.setMaxListeners?.(0);
  onAny(emitter, (...event) => void log.push({ any: event }));
  for (const step of steps) {
    try {
      if (step.method) change(step);
      else log.push(await emit(emitter, step.name, ...step.args));
    } catch (error) {
      log.push({ thrown: error.message });
    }
    log.push(emitter.listenerCount(step.name));
  }
  return log;
}

describe.each(libraries)("$title", ({ create, methods, names = NAMES }) => {
  test("emitAsync calls the listeners as the emitter's own emit does", async () => {
    const name = fc.oneof(fc.constant(names[0]), fc.constantFrom(...names));
    const method = fc.constantFrom(...methods);
    const change = fc.record({ method, name, listener: fc.nat(2), context: fc.nat(2) });
    const emission = fc.record({ name, args: fc.array(fc.nat(9), { maxLength: 6 }) });
    const steps = fc.array(fc.oneof(change, emission), { maxLength: 30, size: "max" });
    const ownEmit = (emitter, ...event) => emitter.emit(...event);
    await fc.assert(
      fc.asyncProperty(steps, fc.array(change), async (steps, reactions) => {
        expect(await transcript(create(), emitAsync, steps, reactions)).toEqual(
          await transcript(create(), ownEmit, steps, reactions),
        );
      }),
    );
  });

  test("emitAsync waits for every listener, and then rejects with the first one's error", async () => {
    const [emitter, last] = [create(), vi.fn()];
    emitter.once("a", () => later().then(() => Promise.reject("first")));
    emitter.on("a", () => JSON.parse("{"));
    emitter.on("a", () => later().then(later).then(last));
    await expect(emitAsync(emitter, "a")).rejects.toBe("first");
    expect([last.mock.calls.length, emitter.listenerCount("a")]).toEqual([1, 2]);
  });

  describe.each(["a", 7, symbol])("for the name %o", (name) => {
    test("waitFor receives the event or an error event, and removes its listeners", async () => {
      const emitter = create();
      const next = waitFor(emitter, name);
      expect([emitter.emit(name, 1, 2), await next]).toEqual([true, [1, 2]]);
      const failed = waitFor(emitter, name);
      emitter.emit("error", "broken");
      await expect(failed).rejects.toBe("broken");
      expect([emitter.emit(name), emitter.eventNames()]).toEqual([false, []]);
    });

    test("iterate receives events from emit and emitAsync, and removes its listeners", async () => {
      const emitter = create();
      const events = iterate(emitter, name, { close: ["end"] });
      emitter.emit(name, 1);
      await emitAsync(emitter, name, 2);
      emitter.emit("end");
      const received = [];
      for await (const args of events) received.push(args);
      expect([received, emitter.eventNames()]).toEqual([[[1], [2]], []]);
    });

    test("onAny receives the event, and does not change what emit returns", () => {
      const [emitter, listener] = [create(), vi.fn()];
      const stop = onAny(emitter, listener);
      expect(emitter.emit(name, 1)).toBe(create().emit(name, 1));
      stop();
      emitter.emit(name, 2);
      expect(listener.mock.calls).toEqual([[name, 1]]);
    });

    test("a forwarder works with the emitter as its source and as its target", () => {
      const [from, listener] = [create(), vi.fn()];
      const forwarder = new EventForwarder(from, create()).on(name, listener);
      from.emit(name, 1);
      forwarder.dispose();
      expect([listener.mock.calls, from.eventNames()]).toEqual([[[1]], []]);
    });
  });
});

test("a forwarded event reaches an eventemitter3's once listener once, with its context", () => {
  const [from, to, context] = [new EventEmitter3(), new EventEmitter3(), {}];
  const listener = vi.fn();
  using _forwarder = new EventForwarder(from, to);
  to.once("a", listener, context);
  expect([from.emit("a"), from.emit("a")]).toEqual([true, false]);
  expect(listener).toHaveBeenCalledOnce();
  expect(listener.mock.contexts[0]).toBe(context);
});

test("emitAsync waits for onAny listeners where an unhandled error event does not throw", async () => {
  const log = [];
  const [second, third] = [new EventEmitter2(), new EventEmitter3()];
  second.onAny(() => later().then(() => log.push("EventEmitter2")));
  onAny(third, () => later().then(() => log.push("eventemitter3")));
  expect([await emitAsync(second, "error"), log.splice(0)]).toEqual([true, ["EventEmitter2"]]);
  expect([await emitAsync(third, "error"), log]).toEqual([false, ["eventemitter3"]]);
});

test("emitAsync rejects for an unknown emitter without rawListeners, and calls nothing", async () => {
  const listener = vi.fn();
  const emitter = { emit: listener, _events: { a: listener }, _eventsCount: 1 };
  await expect(emitAsync(emitter, "a")).rejects.toThrow("the emitter has no rawListeners method");
  expect(listener).not.toHaveBeenCalled();
});
