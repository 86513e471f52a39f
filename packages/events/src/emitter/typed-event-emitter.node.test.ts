import { EventEmitter } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { TypedEventEmitter } from "../index";

const symbol = Symbol("s");
const reject = () => Promise.reject("late");

/** Each gets an emitter that captures rejections, a way to log, and the class's `errorMonitor`. */
const scenarios = {
  "an error listener that causes a rejection"(emitter, log) {
    let calls = 0;
    emitter.on("error", () => (log("error"), ++calls < 10 && emitter.emit("close")));
    emitter.on("close", () => ({ then: (_, fail) => void Promise.resolve().then(fail) }));
    emitter.emit("error", new Error("first"));
  },
  "an error listener that rejects"(emitter, log) {
    emitter.on("error", (error) => (log(error), error === "first" && reject()));
    emitter.emit("error", "first");
  },
  "the rejection method"(emitter, log) {
    emitter[Symbol.for("nodejs.rejection")] = log;
    emitter.on(symbol, reject).emit(symbol, 1);
  },
  "results that only look like promises"(emitter, log) {
    emitter.on("error", ({ name }) => log(name)).on("a", () => ({ then: 1 }));
    emitter.on("a", () => Object.defineProperty({}, "then", { get: () => JSON.parse("{") }));
    emitter.emit("a");
  },
  "symbol names in removeAllListeners"(emitter, log) {
    emitter.on(symbol, reject).on("a", reject);
    emitter.on("removeListener", (name) => log(name)).removeAllListeners();
  },
  errorMonitor(emitter, log, errorMonitor) {
    emitter.emit = (...args) => (
      log(args.length),
      Object.getPrototypeOf(emitter).emit.apply(emitter, args)
    );
    emitter.on("error", () => log("heard")).emit("error", 1);
    emitter.once(errorMonitor, log).emit("error", 1, 2);
    log(errorMonitor.description);
  },
  "counting one listener"(emitter, log) {
    const [wrapper] = emitter.once("a", reject).on("a", reject).rawListeners("a");
    log(emitter.listenerCount("a", reject), emitter.listenerCount("a", wrapper));
  },
  "the codes of errors"(emitter, log) {
    const methods = "on addListener once prependListener prependOnceListener off removeListener";
    const calls = [
      ...methods.split(" ").map((method) => [method, "a", null]),
      ...[-1, NaN, "1"].map((count) => ["setMaxListeners", count]),
      ...["boom", 7, undefined, symbol, Object.create(null)].map((value) => [
        "emit",
        "error",
        value,
      ]),
    ];
    for (const [method, ...args] of calls) {
      try {
        emitter[method](...args);
      } catch ({ name, code, context, message }) {
        log(
          method,
          name,
          code,
          context,
          method === "emit" && typeof context !== "object" && message,
        );
      }
    }
  },
};

test.each(Object.keys(scenarios))("does what Node does: %s", async (name) => {
  const [ours, nodes] = await Promise.all(
    [TypedEventEmitter, EventEmitter].map(async (Class) => {
      const log = [];
      const emitter = new Class({ captureRejections: true });
      scenarios[name](emitter, (...entry) => void log.push(entry), Class.errorMonitor);
      await nextTurn();
      return log;
    }),
  );
  expect(nodes).not.toEqual([]);
  expect(ours).toEqual(nodes);
});
