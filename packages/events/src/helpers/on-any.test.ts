import { EventEmitter } from "events";
import { describe, expect, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { emitAsync, onAny, TypedEventEmitter } from "../index";

describe.each([TypedEventEmitter, EventEmitter])("on %o", (Class) => {
  test("receives every event before its own listeners, and does not count as a listener", () => {
    const emitter = new Class();
    const log = [];
    onAny(emitter, (...event) => log.push(event));
    emitter.on("a", () => log.push("own"));
    expect([emitter.emit("a", 1, 2, 3, 4), emitter.emit(7)]).toEqual([true, false]);
    expect(() => emitter.emit("error", new Error("unheard"))).toThrow("unheard");
    expect(log).toEqual([["a", 1, 2, 3, 4], "own", [7], ["error", new Error("unheard")]]);
  });

  test("does not receive newListener and removeListener events", async () => {
    const [emitter, own, any] = [new Class(), vi.fn(), vi.fn()];
    emitter.on("removeListener", own).on("newListener", own);
    onAny(emitter, any);
    emitter.on("a", own).off("a", own);
    await emitAsync(emitter, "newListener", "b", own);
    expect([own.mock.calls.map(([name]) => name), any.mock.calls]).toEqual([["a", "a", "b"], []]);
  });

  test("leaves the emitter and the signal as they were", () => {
    const [emitter, controller, listener] = [new Class(), countingController(), vi.fn()];
    const keys = Reflect.ownKeys(emitter);
    const stop = onAny(emitter, listener, controller);
    onAny(emitter, listener, controller);
    onAny(emitter, listener, { signal: AbortSignal.abort() });
    stop();
    emitter.emit("a");
    controller.abort();
    emitter.emit("b");
    expect([listener.mock.calls, controller.listeners.size]).toEqual([[["a"]], 0]);
    expect(Reflect.ownKeys(emitter)).toEqual(keys);
  });
});

test("under onListenerError, a listener that throws or rejects is reported, and the others run", async () => {
  const log = [];
  const emitter = new TypedEventEmitter({ onListenerError: (...report) => log.push(report) });
  onAny(emitter, () => Promise.reject("rejected"));
  onAny(emitter, () => JSON.parse("{"));
  emitter.on("a", () => log.push("heard"));
  expect(emitter.emit("a")).toBe(true);
  await Promise.resolve();
  expect(log).toEqual([[expect.any(SyntaxError), "a"], "heard", ["rejected", "a"]]);
});

test("receives an error event once, although it is also emitted as errorMonitor", () => {
  const [emitter, names] = [new TypedEventEmitter(), []];
  emitter.on(TypedEventEmitter.errorMonitor, () => names.push("monitor")).on("error", () => {});
  onAny(emitter, (name) => names.push(name));
  emitter.emit("error", new Error());
  expect(names).toEqual(["error", "monitor"]);
});
