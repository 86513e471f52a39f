import { EventEmitter, once } from "events";
import fc from "fast-check";
import { expect, inject, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { TypedEventEmitter } from "../index";

// The `events` package mishandles symbol names, so it cannot be the reference for them.
// typed-event-emitter.node.test.ts compares them with Node's EventEmitter.
const SYMBOLS = inject("platform") === "node" ? [Symbol("s")] : [];
const NAMES = ["a", "error", 1, ...SYMBOLS, "__proto__"];
const METHODS = [
  "on",
  "on",
  "once",
  "prependListener",
  "prependOnceListener",
  "off",
  "emit",
  "emit",
];
const action = fc.record({
  method: fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom(...METHODS) },
    fc.constantFrom("removeAllListeners", "clear"),
  ),
  name: fc.oneof({ weight: 3, arbitrary: fc.constant("a") }, fc.constantFrom(...NAMES)),
  listener: fc.nat(3),
});

/**
 * Performs `actions`, and returns a log of what happened. Each listener call performs the next of
 * `reactions`, so listeners also change during an emit.
 */
function transcript(emitter, actions, reactions) {
  const log = [];
  const pending = [...reactions];
  const listeners = [0, 1, 2, 3].map(
    (id) =>
      function (...args) {
        log.push([id, this === emitter, args]);
        if (pending.length > 0) perform(pending.pop());
      },
  );
  function perform({ method, name, listener }) {
    try {
      if (method === "emit")
        log.push(
          emitter.emit(
            name,
            ...[new Error("x"), 2, 3, 4].slice(
              0,
              name === "error" ? 1 : listener + (log.length % 2),
            ),
          ),
        );
      else if (method === "clear") emitter.removeAllListeners();
      else if (method === "removeAllListeners") emitter.removeAllListeners(name);
      else emitter[method](name, listeners[listener]);
    } catch (error) {
      log.push(error.message);
    }
    const present = emitter.listeners(name).map((fn) => listeners.indexOf(fn));
    log.push(present, emitter.listenerCount(name), emitter.eventNames());
  }
  emitter.setMaxListeners(0);
  for (const meta of ["newListener", "removeListener"])
    emitter.on(meta, (name) => log.push([meta, name]));
  actions.forEach(perform);
  return log;
}

// With the Node build "events" is node:events itself. With the portable one it is the package.
test("matches EventEmitter over random sequences, with changes during an emit", () => {
  const actions = fc.array(action, { maxLength: 60, size: "max" });
  fc.assert(
    fc.property(actions, actions, (steps, reactions) => {
      expect(transcript(new TypedEventEmitter(), steps, reactions)).toEqual(
        transcript(new EventEmitter(), steps, reactions),
      );
    }),
  );
});

test("calls any number of listeners", () => {
  const emitter = new TypedEventEmitter().setMaxListeners(0);
  let total = 0;
  for (let count = 0; count < 100_000; count++) emitter.on("a", (amount) => (total += amount));
  emitter.emit("a", 2);
  expect(total).toBe(200_000);
});

test("is an EventEmitter, and works with events.once", async () => {
  const emitter = new TypedEventEmitter();
  const next = once(emitter, "data");
  emitter.emit("data", 1, 2);
  expect(await next).toEqual([1, 2]);
  expect(emitter).toBeInstanceOf(EventEmitter);
  expect(emitter.constructor.name).toBe("TypedEventEmitter");
});

test("has what Node has and the events package lacks", async () => {
  const emitter = new TypedEventEmitter({ captureRejections: true });
  const monitor = vi.fn();
  const failing = () => Promise.reject("late");
  emitter
    .on(TypedEventEmitter.errorMonitor, monitor)
    .on("a", failing)
    .on("a", () => {});
  expect(emitter.listenerCount("a", failing)).toBe(1);
  expect(() => emitter.emit("error", new Error("unheard"))).toThrow("unheard");

  const heard = once(emitter, "error");
  emitter.emit("a");
  expect(await heard).toEqual(["late"]);
  expect(monitor.mock.calls).toEqual([[new Error("unheard")], ["late"]]);
});

test("an unhandled error event wraps a value that is not an Error in an Error", () => {
  expect(() => new TypedEventEmitter().emit("error", "boom")).toThrow(
    expect.objectContaining({ name: "Error", context: "boom" }),
  );
});

test("under onListenerError a failing listener does not stop the others", async () => {
  const onListenerError = vi.fn();
  const last = vi.fn();
  const emitter = new TypedEventEmitter({ onListenerError });
  emitter
    .once("a", () => JSON.parse("{"))
    .on("a", () => Promise.reject("late"))
    .on("a", last);
  expect(emitter.emit("a", 1)).toBe(true);
  await Promise.resolve();
  expect(last).toHaveBeenCalledWith(1);
  expect(onListenerError.mock.calls).toEqual([
    [expect.any(SyntaxError), "a"],
    ["late", "a"],
  ]);
});

test("a subscription ends once: by its function, `using` or its signal", () => {
  const emitter = new TypedEventEmitter();
  const controller = countingController();
  const listener = vi.fn();
  emitter.subscribe("a", listener, controller);
  emitter.subscribe("a", listener, { signal: AbortSignal.abort() });
  {
    using unsubscribe = emitter.subscribe("a", listener, controller);
    emitter.emit("a");
    unsubscribe();
  }
  expect([listener.mock.calls.length, emitter.listenerCount("a")]).toEqual([2, 1]);
  controller.abort();
  expect([emitter.eventNames(), controller.listeners.size]).toEqual([[], 0]);
});

test("has Node's aliases, and its static methods for listeners", () => {
  const [emitter, listener] = [new TypedEventEmitter(), () => {}];
  expect([emitter.addListener, emitter.off]).toEqual([emitter.on, emitter.removeListener]);
  TypedEventEmitter.setMaxListeners(3, emitter.on("a", listener));
  expect(TypedEventEmitter.getMaxListeners(emitter)).toBe(3);
  expect(TypedEventEmitter.getEventListeners(emitter, "a")).toEqual([listener]);
  TypedEventEmitter.setMaxListeners(11);
  expect(new TypedEventEmitter().getMaxListeners()).toBe(11);
  TypedEventEmitter.setMaxListeners(10);
});
