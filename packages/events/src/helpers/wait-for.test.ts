import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { TypedEventEmitter, waitFor } from "../index";

let emitter;
let controller;
beforeEach(() => {
  emitter = new TypedEventEmitter();
  controller = countingController();
});
afterEach(() => {
  expect([emitter.eventNames(), controller.listeners.size]).toEqual([[], 0]);
});

describe("waitFor", () => {
  test("resolves to the event's arguments", async () => {
    const next = waitFor(emitter, "a", { signal: controller.signal, timeoutMs: 60_000 });
    emitter.emit("a", 1, 2);
    expect(await next).toEqual([1, 2]);
  });

  test("rejects on an abort, an error event and a timeout", async () => {
    const aborted = waitFor(emitter, "a", controller);
    controller.abort("stop");
    await expect(aborted).rejects.toBe("stop");
    const failed = waitFor(emitter, "a");
    emitter.emit("error", "broken");
    await expect(failed).rejects.toBe("broken");
    await expect(waitFor(emitter, "a", { timeoutMs: 1 })).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });

  test("rounds a fractional timeout up", async () => {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const next = waitFor(emitter, "a", { timeoutMs: 9.9 });
    vi.advanceTimersByTime(9);
    emitter.emit("a", 1);
    expect(await next).toEqual([1]);
  });

  test("rejects for an object without on and off methods", async () => {
    await expect(waitFor(new EventTarget(), "a")).rejects.toThrow("the emitter has no on method");
  });

  test.each([NaN, -1, 2 ** 31])("rejects a timeout of %d", async (timeoutMs) => {
    await expect(waitFor(emitter, "a", { timeoutMs })).rejects.toThrow(RangeError);
  });
});
