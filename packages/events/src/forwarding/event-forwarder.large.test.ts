import { expect, test } from "vitest";
import { countingController } from "#testing/signal";
import { EventForwarder, TypedEventEmitter } from "../index";

test("100,000 rounds of subscribe and dispose leave no listener anywhere", () => {
  const [from, to] = [new TypedEventEmitter(), new TypedEventEmitter()];
  const controller = countingController();
  let heard = 0;
  for (let round = 0; round < 100_000; round++) {
    using forwarder = new EventForwarder(from, to);
    using _subscription = to.subscribe("a", () => heard++, controller);
    forwarder.on("a", () => heard++);
    from.emit("a");
  }
  expect(heard).toBe(200_000);
  expect([from.eventNames(), to.eventNames(), controller.listeners.size]).toEqual([[], [], 0]);
});
