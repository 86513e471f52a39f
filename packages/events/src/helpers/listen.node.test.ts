import { EventEmitter, getEventListeners, once } from "node:events";
import { EventEmitter2 } from "eventemitter2";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { TypedEventEmitter, waitFor } from "../index";

function watchWarnings() {
  const spies = [vi.spyOn(process, "emitWarning"), vi.spyOn(console, "warn")];
  for (const spy of spies) spy.mockImplementation(() => {});
  onTestFinished(() => spies.forEach((spy) => spy.mockRestore()));
  return () => spies.flatMap((spy) => spy.mock.calls);
}

const ids = Array.from({ length: 1000 }, (_, id) => id);

describe.each(Object.entries({ TypedEventEmitter, EventEmitter, EventEmitter2 }))(
  "%s",
  (_, Class) => {
    test("takes a thousand waits without a warning, and keeps its limit", async () => {
      const warnings = watchWarnings();
      const emitter = new Class();
      const { signal } = new AbortController();
      for (let count = 0; count < 4; count++) emitter.on("error", () => {});
      const replies = ids.map((id) =>
        waitFor(emitter, "ack", { filter: (each) => each === id, close: ["closed"], signal }),
      );
      for (const id of ids.toReversed()) emitter.emit("ack", id);

      expect((await Promise.all(replies)).flat()).toEqual(ids);
      expect(["ack", "closed", "error"].map((name) => emitter.listenerCount(name))).toEqual([
        0, 0, 4,
      ]);
      expect([warnings(), getEventListeners(signal, "abort")]).toEqual([[], []]);
      expect(emitter.getMaxListeners()).toBe(10);
    });

    test.for([1, 5, 8, 30])(
      "rejects all of %i waits, although an error listener starts afresh",
      async (count) => {
        const emitter = new Class();
        let newWait;
        emitter.on("error", function startAfresh() {
          emitter.removeAllListeners();
          emitter.on("error", startAfresh);
          newWait = waitFor(emitter, "ready");
        });
        const waits = ids.slice(0, count).map(() => waitFor(emitter, "ready").catch(String));
        emitter.emit("error", "failed");
        emitter.emit("ready", 1);
        expect(await Promise.all(waits)).toEqual(Array(count).fill("failed"));
        expect(await newWait).toEqual([1]);
      },
    );

    test.for([1, 5, 6, 30])("serves %i waits before a listener that came later", async (count) => {
      // The waits count towards the limit for the program's own listener.
      watchWarnings();
      const [emitter, controller] = [new Class(), new AbortController()];
      const wait = () => waitFor(emitter, "ready", controller).catch(String);
      const earlier = ids.slice(0, count).map(wait);
      emitter.once("ready", () => controller.abort("aborted"));
      const later = wait();
      emitter.emit("ready", 1);
      expect([await Promise.all(earlier), await later]).toEqual([
        Array(count).fill([1]),
        "aborted",
      ]);
    });

    test("gives each wait the event that events.once gives it", async () => {
      const action = fc.constantFrom(
        "wait",
        "wait",
        "emit",
        "wait in a listener",
        "emit in a listener",
      );
      async function run(actions, wait) {
        const emitter = new Class();
        if (wait === once) emitter.setMaxListeners(0);
        const inListener = [];
        const results = [];
        let emitCount = 0;
        const perform = {
          wait: () => results.push(wait(emitter, "a")),
          emit: () => emitter.emit("a", emitCount++),
          "wait in a listener": () => inListener.push(perform.wait),
          "emit in a listener": () => inListener.push(perform.emit),
        };
        emitter.on("a", () => inListener.splice(0).forEach((act) => act()));
        for (const name of [...actions, "emit", "emit"]) perform[name]();
        return Promise.all(results);
      }
      await fc.assert(
        fc.asyncProperty(fc.array(action, { maxLength: 40, size: "max" }), async (actions) => {
          expect(await run(actions, waitFor)).toEqual(await run(actions, once));
        }),
      );
    });

    test("serves only the new waits after removeAllListeners", async () => {
      const [emitter, removed] = [new Class(), vi.fn()];
      for (let count = 0; count < 20; count++) void waitFor(emitter, "a", { filter: removed });
      emitter.removeAllListeners();
      const waits = ids.slice(0, 20).map(() => waitFor(emitter, "a"));
      emitter.emit("a", 1);
      expect([await Promise.all(waits), removed.mock.calls]).toEqual([waits.map(() => [1]), []]);
    });

    test("serves waits in the order in which they began, after early ones have ended", async () => {
      const [emitter, controller, served] = [new Class(), new AbortController(), []];
      const wait = (id) => waitFor(emitter, "a", { filter: () => served.push(id) > 0 });
      for (let count = 0; count < 5; count++) waitFor(emitter, "a", controller).catch(() => {});
      const waits = [wait(1), wait(2)];
      controller.abort();
      waits.push(wait(3), wait(4));
      emitter.emit("a");
      await Promise.all(waits);
      expect(served).toEqual([1, 2, 3, 4]);
    });
  },
);

test("a hundred waits on Node's MessagePort print no warning", async () => {
  const warnings = watchWarnings();
  const { port1, port2 } = new MessageChannel();
  const waits = ids.slice(0, 100).map(() => waitFor(port1, "message"));
  port2.postMessage("hi");
  expect([await Promise.all(waits), warnings()]).toEqual([Array(100).fill(["hi"]), []]);
  port1.close();
});

test("a wait leaves an emitter following the default limit", () => {
  const emitter = new EventEmitter();
  void waitFor(emitter, "a");
  EventEmitter.defaultMaxListeners = 50;
  onTestFinished(() => void (EventEmitter.defaultMaxListeners = 10));
  expect(emitter.getMaxListeners()).toBe(50);
});

test("the limit is put back if adding the listener throws", async () => {
  const emitter = new EventEmitter().setMaxListeners(1).on("a", () => {});
  emitter.on("newListener", () => expect.unreachable("refused"));
  await expect(waitFor(emitter, "a")).rejects.toThrow("refused");
  expect(emitter.getMaxListeners()).toBe(1);
});
