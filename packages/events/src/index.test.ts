import { describe, expect, test, vi } from "vitest";
import { ofNosySubclass, proxies } from "#testing/proxies";
import { countingController } from "#testing/signal";
import { EventForwarder, iterate, onAny, TypedEventEmitter } from "./index";

describe.each(proxies)("behind %s", (_, wrap) => {
  test("an emitter, its subscriptions and an iterator", async () => {
    const emitter = wrap(ofNosySubclass(TypedEventEmitter, { captureRejections: true }));
    const controller = countingController();
    const listener = vi.fn();
    const events = wrap(iterate(emitter, "a"));
    const stop = onAny(emitter, listener);
    emitter.subscribe("a", listener, controller);
    emitter.once("a", listener).emit("a", 1);
    stop();
    emitter.off("a", listener).emit("a", 2);
    expect([listener.mock.calls, controller.listeners.size]).toEqual([[["a", 1], [1], [1]], 0]);
    expect((await events.next()).value).toEqual([1]);
  });

  test("a forwarder, its source and its target", () => {
    const [from, to] = [wrap(new TypedEventEmitter()), wrap(new TypedEventEmitter())];
    const forwarder = wrap(ofNosySubclass(EventForwarder, from, to));
    const listener = vi.fn();
    forwarder.on("a", listener);
    to.removeAllListeners().on("b", listener);
    for (const name of "ab") from.emit(name, name);
    forwarder.dispose();
    expect([listener.mock.calls, from.eventNames(), to.eventNames()]).toEqual([
      [["a"], ["b"]],
      [],
      ["b"],
    ]);
  });
});
