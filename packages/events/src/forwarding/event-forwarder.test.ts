import { EventEmitter } from "events";
import EventEmitter2 from "eventemitter2";
import EventEmitter3 from "eventemitter3";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { EventForwarder, TypedEventEmitter } from "../index";

class AnnouncingEventEmitter2 extends EventEmitter2 {
  constructor() {
    super({ newListener: true, removeListener: true });
  }
}

const targets = {
  EventEmitter,
  TypedEventEmitter,
  EventEmitter3,
  EventEmitter2,
  AnnouncingEventEmitter2,
};

describe.each(Object.entries(targets))("with a target of class %s", (_, Target) => {
  test("listens on the source exactly while someone listens, and delivers each event once", async () => {
    const step = fc.tuple(
      fc.nat(1),
      fc.constantFrom(
        "on",
        "once",
        "prependListener",
        "off",
        "removeAllListeners",
        "clear",
        "emit",
      ),
      fc.constantFrom("a", "error", 7),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 25, size: "max" }), async (steps) => {
        const from = new EventEmitter();
        const to = new Target();
        const receivers = [new EventForwarder(from, to), to];
        const listenersFor = (name) => receivers[0].listenerCount(name) + to.listenerCount(name);
        let calls = 0;
        const listener = () => calls++;

        for (const [who, method, name] of steps) {
          if (method === "clear") {
            receivers[who].removeAllListeners();
            if (Target === EventEmitter) await Promise.resolve();
          } else if (method !== "emit") {
            // eventemitter3 cannot prepend.
            receivers[who][method]?.(name, listener);
          } else if (listenersFor(name) > 0) {
            const expected = calls + listenersFor(name);
            from.emit(name, new Error());
            expect(calls).toBe(expected);
          }
          for (const each of ["a", "error", 7])
            expect(from.listenerCount(each)).toBe(Math.min(listenersFor(each), 1));
        }
        receivers[0].dispose();
        await Promise.resolve();
        expect(from.eventNames()).toEqual([]);
        expect(to.listenerCount("newListener") + to.listenerCount("removeListener")).toBe(0);
      }),
    );
  });

  test("many forwarders feed one target, whose earlier listeners hear them too", () => {
    const to = new Target();
    const heard = [];
    to.on("a", (value) => heard.push(value));
    const sources = Array.from({ length: 12 }, () => new EventEmitter());
    const forwarders = sources.map((source) => new EventForwarder(source, to));
    forwarders[0].dispose();
    sources.slice(0, 3).forEach((source, index) => source.emit("a", index));
    expect(heard).toEqual([1, 2]);
    expect(to.listenerCount("newListener")).toBe(1);
  });

  test("a listener that is added later hears its events, and dispose leaves the target as it was", () => {
    const [from, to, listener] = [new EventEmitter(), new Target(), vi.fn()];
    // EventEmitter2 gains a key at its first emit.
    to.once("other", () => {}).emit("other");
    const keys = Reflect.ownKeys(to);
    const forwarder = new EventForwarder(from, to);
    expect(to.addListener("a", listener)).toBe(to);
    from.emit("a", 1);
    forwarder.dispose();
    expect([listener.mock.calls, Reflect.ownKeys(to)]).toEqual([[[1]], keys]);
  });

  test("the source's newListener and removeListener events are not forwarded", () => {
    const [from, to, listener] = [new EventEmitter(), new Target(), vi.fn()];
    const forwarder = new EventForwarder(from, to);
    for (const name of ["newListener", "removeListener"]) {
      forwarder.on(name, listener).forwardEvent(from, name);
      to.on(name, listener);
    }
    listener.mockClear();
    from.on("a", listener).off("a", listener);
    expect([listener.mock.calls, from.eventNames()]).toEqual([[], []]);
  });
});

test("dispose is idempotent, patches nothing and spares other listeners", () => {
  const [from, to] = [new EventEmitter(), new EventEmitter()];
  const keysBefore = Reflect.ownKeys(to);
  const other = vi.fn();
  from.on("a", other);
  to.on("a", other);
  const forwarder = new EventForwarder(from, to);
  expect([Reflect.ownKeys(from), Reflect.ownKeys(to)]).toEqual([keysBefore, keysBefore]);
  forwarder.dispose();
  forwarder.dispose();
  forwarder.on("b", other);
  expect(forwarder.disposed).toBe(true);
  expect([from.eventNames(), from.listeners("a")]).toEqual([["a"], [other]]);
  expect([to.eventNames(), to.listeners("a")]).toEqual([["a"], [other]]);
});

test("a subclass picks events from sources that have only on and off", () => {
  const hidden = new EventEmitter();
  const source = { on: hidden.on.bind(hidden), off: hidden.off.bind(hidden) };
  const forwarder = new EventForwarder();
  const listener = vi.fn();
  forwarder.forwardEvent(source, "a", "b");
  expect(hidden.eventNames()).toEqual([]);
  forwarder.on("a", listener).on("b", listener).on("c", listener);
  forwarder.unforwardEvent(source, "b");
  for (const name of ["a", "b", "c"]) hidden.emit(name, name);
  expect(listener.mock.calls).toEqual([["a"]]);
});

test("throws for a source without off, and for a target that is the source", () => {
  const emitter = new EventEmitter();
  expect(() => new EventForwarder({ on() {} })).toThrow("the source has no off method");
  expect(() => new EventForwarder(emitter, emitter)).toThrow("from an emitter to itself");
});

test("100 rounds of subscribe and dispose leave no listener anywhere", () => {
  const [from, to] = [new TypedEventEmitter(), new TypedEventEmitter()];
  const controller = countingController();
  let heard = 0;
  for (let round = 0; round < 100; round++) {
    using forwarder = new EventForwarder(from, to);
    using _subscription = to.subscribe("a", () => heard++, controller);
    forwarder.on("a", () => heard++);
    from.emit("a");
  }
  expect(heard).toBe(200);
  expect([from.eventNames(), to.eventNames(), controller.listeners.size]).toEqual([[], [], 0]);
});

test("notices listeners added with EventEmitter2's many, or with a name given as an array", () => {
  const [from, to, listener] = [new EventEmitter(), new EventEmitter2({ wildcard: true }), vi.fn()];
  using _forwarder = new EventForwarder(from, to);
  to.many("twice", 2, listener).on(["in", "parts"], listener);
  for (const name of ["twice", "twice", "twice", "in.parts"]) from.emit(name, name);
  expect(listener.mock.calls.flat()).toEqual(["twice", "twice", "in.parts"]);
  expect(from.eventNames()).toEqual(["in.parts"]);
});

test("a sealed target without newListener events causes a warning, and its existing listeners work", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const [from, listener] = [new EventEmitter(), vi.fn()];
  using _forwarder = new EventForwarder(from, Object.seal(new EventEmitter3().on("a", listener)));
  from.emit("a", 1);
  expect(listener.mock.calls).toEqual([[1]]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining("sends no newListener")]]);
});
