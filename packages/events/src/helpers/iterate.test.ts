import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { countingController } from "#testing/signal";
import { iterate, TypedEventEmitter } from "../index";

let emitter;
let controller;
beforeEach(() => {
  emitter = new TypedEventEmitter();
  controller = countingController();
});
afterEach(() => {
  expect([emitter.eventNames(), controller.listeners.size]).toEqual([[], 0]);
});

describe("iterate", () => {
  test("yields events in order, whether next is called before or after they are emitted", async () => {
    const events = iterate(emitter, "a", controller);
    const early = [events.next(), events.next()];
    for (const value of [1, 2, 3, 4]) emitter.emit("a", value);
    expect((await Promise.all(early)).map(({ value }) => value)).toEqual([[1], [2]]);
    for await (const args of events) {
      expect(args).toEqual([3]);
      break;
    }
    expect((await events.next()).done).toBe(true);
  });

  test.each([
    ["an overflow", () => emitter.emit("a", 3), "more than 2 events are waiting"],
    ["an error event", () => emitter.emit("error", new Error("broken")), "broken"],
  ])("delivers the buffered events, then throws on %s", async (_, fail, message) => {
    const events = iterate(emitter, "a", { maxBuffered: 2, signal: controller.signal });
    emitter.emit("a", 1);
    emitter.emit("a", 2);
    fail();
    expect([(await events.next()).value, (await events.next()).value]).toEqual([[1], [2]]);
    await expect(events.next()).rejects.toThrow(message);
    expect((await events.next()).done).toBe(true);
  });

  test("a close event ends a waiting reader", async () => {
    const next = iterate(emitter, "a", { close: ["end"], signal: controller.signal }).next();
    emitter.emit("end");
    expect(await next).toEqual({ done: true, value: undefined });
  });

  test("close must be a list", () => {
    expect(() => iterate(emitter, "a", { close: "end" })).toThrow(
      new TypeError("Cannot iterate over a: close is string, not an array of names"),
    );
  });

  test("an abort rejects a waiting reader, and disposal ends one", async () => {
    const aborted = iterate(emitter, "a", controller).next();
    controller.abort("stop");
    await expect(aborted).rejects.toBe("stop");
    let ended;
    {
      using events = iterate(emitter, "a");
      ended = events.next();
    }
    expect((await ended).done).toBe(true);
  });
});

test("only the events in errorEvents make the loop throw", async () => {
  const events = iterate(emitter, "data", { errorEvents: ["failed"] });
  emitter.once("error", () => {}).emit("error", "routine");
  emitter.emit("data", 1);
  emitter.emit("failed", "fatal");
  expect((await events.next()).value).toEqual([1]);
  await expect(events.next()).rejects.toBe("fatal");
  expect(() => iterate(emitter, "data", { errorEvents: "error" })).toThrow(TypeError);
});
