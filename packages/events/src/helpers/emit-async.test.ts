import { EventEmitter } from "events";
import { expect, test, vi } from "vitest";
import { emitAsync, onAny, TypedEventEmitter } from "../index";

const later = () => new Promise((resolve) => setTimeout(resolve));

test.each([TypedEventEmitter, EventEmitter])("waits for every listener of %o", async (Class) => {
  const emitter = new Class();
  const log = [];
  onAny(emitter, async (name) => log.push(`any ${await later().then(() => name)}`));
  emitter.once("a", async (value) => log.push(await later().then(() => value)));
  emitter.on("a", () => log.push("at once"));
  const done = emitAsync(emitter, "a", 1);
  expect(log).toEqual(["at once"]);
  expect([await done, log, emitter.listenerCount("a")]).toEqual([true, ["at once", "any a", 1], 1]);
  expect(await emitAsync(emitter, "b")).toBe(false);
  await expect(emitAsync(emitter, "error", new Error("unheard"))).rejects.toThrow("unheard");
});

test("rejects with the first listener's failure, once all have finished", async () => {
  const last = vi.fn();
  const emitter = new TypedEventEmitter()
    .on("a", () => later().then(() => Promise.reject(undefined)))
    .on("a", () => JSON.parse("{"))
    .on("a", () => later().then(later).then(last));
  await expect(emitAsync(emitter, "a")).rejects.toBeUndefined();
  expect(last).toHaveBeenCalledOnce();
});

test("reports failures to onListenerError, if there is one", async () => {
  const onListenerError = vi.fn();
  const emitter = new TypedEventEmitter({ onListenerError }).on("a", () => Promise.reject("late"));
  expect([await emitAsync(emitter, "a"), onListenerError.mock.calls]).toEqual([
    true,
    [["late", "a"]],
  ]);
});

test("an error event reaches errorMonitor listeners first, whether or not it is handled", async () => {
  const [emitter, error, log] = [new TypedEventEmitter(), new Error("broken"), []];
  emitter.on(TypedEventEmitter.errorMonitor, (...args) => log.push(["monitor", ...args]));
  emitter.once("error", (...args) => log.push(["handler", ...args]));
  expect(await emitAsync(emitter, "error", error, 1)).toBe(true);
  await expect(emitAsync(emitter, "error", error, 2)).rejects.toBe(error);
  expect(log).toEqual([
    ["monitor", error, 1],
    ["handler", error, 1],
    ["monitor", error, 2],
  ]);
});
