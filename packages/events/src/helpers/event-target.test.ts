import { expect, onTestFinished, test, vi } from "vitest";
import { collect } from "#testing/chunks";
import { iterate, waitFor } from "../index";

function spiedTarget() {
  const target = new EventTarget();
  const [add, remove] = ["addEventListener", "removeEventListener"].map((name) =>
    vi.spyOn(target, name),
  );
  onTestFinished(() => expect(remove.mock.calls).toEqual(add.mock.calls));
  return target;
}

test("waitFor gives an EventTarget's event as the only argument", async () => {
  const target = spiedTarget();
  const next = waitFor(target, "message", { filter: ({ data }) => data === 2, close: ["close"] });
  const events = [1, 2].map((data) => new MessageEvent("message", { data }));
  for (const event of events) target.dispatchEvent(event);
  expect((await next).map((event) => events.indexOf(event))).toEqual([1]);
});

test("waitFor rejects with an EventTarget's error event", async () => {
  const [target, event] = [spiedTarget(), new Event("error")];
  const next = waitFor(target, "open");
  target.dispatchEvent(event);
  await expect(next).rejects.toBe(event);
});

test("iterate reads an EventTarget until it closes", async () => {
  const target = spiedTarget();
  const events = iterate(target, "tick", { close: ["close"] });
  for (const type of ["tick", "other", "tick", "close", "tick"])
    target.dispatchEvent(new Event(type));
  expect((await collect(events)).map(([{ type }]) => type)).toEqual(["tick", "tick"]);
});

test("an object that is both an emitter and an EventTarget is used as an emitter", async () => {
  const both = Object.assign(new EventTarget(), { on: vi.fn(), off: vi.fn() });
  const next = waitFor(both, "a");
  both.on.mock.calls[0][1](1, 2);
  expect(await next).toEqual([1, 2]);
});
