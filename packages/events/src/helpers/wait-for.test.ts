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

  test("counts a negative timeout as 0", async () => {
    await expect(waitFor(emitter, "a", { timeoutMs: -5 })).rejects.toThrow("within 0 ms");
  });

  test("finds each reply among several that come in one turn", async () => {
    const replies = [2, 1].map((wanted) =>
      waitFor(emitter, "ack", { filter: (id) => id === wanted }),
    );
    for (const id of [1, 2, 3]) emitter.emit("ack", id, `reply ${id}`);
    expect(await Promise.all(replies)).toEqual([
      [2, "reply 2"],
      [1, "reply 1"],
    ]);
  });

  test("rejects with the error of a filter, which does not reach emit", async () => {
    const next = waitFor(emitter, "a", { filter: (text) => JSON.parse(text) });
    expect(emitter.emit("a", "{")).toBe(true);
    await expect(next).rejects.toThrow(SyntaxError);
  });

  test("rejects if an event in close comes first", async () => {
    const [first, second] = ["a", "b"].map((name) =>
      waitFor(emitter, name, { close: ["end", "closed"] }),
    );
    emitter.emit("a", 1);
    emitter.emit("closed", 1006);
    expect(await first).toEqual([1]);
    await expect(second).rejects.toMatchObject({
      message: "Cannot wait for b: the event closed came first",
      cause: [1006],
    });
  });

  test.each([{ close: "closed" }, { filter: 2 }])("rejects the option %o", async (options) => {
    await expect(waitFor(emitter, "a", options)).rejects.toThrow(TypeError);
  });

  test("rejects for an object without on and off methods", async () => {
    await expect(waitFor({}, "a")).rejects.toThrow("the emitter has no on method");
  });

  test.each([NaN, 2 ** 31])("rejects a timeout of %d", async (timeoutMs) => {
    await expect(waitFor(emitter, "a", { timeoutMs })).rejects.toThrow(RangeError);
  });
});

describe("errorEvents", () => {
  test("an empty list ignores error events", async () => {
    const next = waitFor(emitter, "open", { errorEvents: [] });
    expect(emitter.eventNames()).toEqual(["open"]);
    emitter.emit("open", 1);
    expect(await next).toEqual([1]);
  });

  test("each listed event rejects, unless it is the awaited one", async () => {
    const options = { errorEvents: ["failed", "refused"] };
    const [opened, refused] = [
      waitFor(emitter, "open", options),
      waitFor(emitter, "refused", options),
    ];
    emitter.emit("refused", "why");
    await expect(opened).rejects.toBe("why");
    expect(await refused).toEqual(["why"]);
  });

  test("a single name is refused", async () => {
    await expect(waitFor(emitter, "open", { errorEvents: "error" })).rejects.toThrow(
      new TypeError("Cannot wait for open: errorEvents is string, not an array of names"),
    );
  });
});
