import { EventEmitter } from "events";
import { describe, expect, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { onAny, TypedEventEmitter } from "../index";

describe.each([TypedEventEmitter, EventEmitter])("on %o", (Class) => {
  test("hears every event first, without handling it", () => {
    const emitter = new Class();
    const log = [];
    onAny(emitter, (...event) => log.push(event));
    emitter.on("a", () => log.push("own"));
    expect([emitter.emit("a", 1, 2, 3, 4), emitter.emit(7)]).toEqual([true, false]);
    expect(() => emitter.emit("error", new Error("unheard"))).toThrow("unheard");
    expect(log).toEqual([["a", 1, 2, 3, 4], "own", [7], ["error", new Error("unheard")]]);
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
