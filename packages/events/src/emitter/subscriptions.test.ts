import { expect, test, vi } from "vitest";
import { countingController } from "#testing/signal";
import { EventForwarder } from "../index";

test.each([
  ["off", (emitter, listener) => emitter.off("7", listener)],
  ["removeListener", (emitter, listener) => emitter.removeListener(7, listener)],
  ["removeAllListeners(name)", (emitter) => emitter.removeAllListeners(7)],
  ["removeAllListeners()", (emitter) => emitter.removeAllListeners()],
  ["dispose", (emitter) => emitter.dispose()],
])(
  "after %s, a subscription stops listening to its signal and unsubscribing does nothing",
  (_, end) => {
    const [emitter, controller, listener] = [new EventForwarder(), countingController(), vi.fn()];
    const unsubscribe = emitter.subscribe(7, listener, controller);
    end(emitter, listener);
    expect(controller.listeners.size).toBe(0);
    emitter.on(7, listener);
    unsubscribe();
    expect(emitter.listenerCount(7)).toBe(1);
  },
);

test("removing one entry of a listener ends one of its subscriptions", () => {
  const [emitter, controller, listener] = [new EventForwarder(), countingController(), vi.fn()];
  for (const name of "aab") emitter.subscribe(name, listener, controller);
  emitter.off("a", listener);
  expect(controller.listeners.size).toBe(2);
  controller.abort();
  expect([emitter.eventNames(), controller.listeners.size]).toEqual([[], 0]);
});
