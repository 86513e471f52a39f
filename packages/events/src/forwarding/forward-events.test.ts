import { EventEmitter as EventEmitter3 } from "eventemitter3";
import { expect, test } from "vitest";
import { forwardEvents, onAny, TypedEventEmitter } from "../index";

test.each([TypedEventEmitter, EventEmitter3])("only the named events are forwarded", (Class) => {
  const [from, to, name] = [new Class(), new Class(), Symbol("name")];
  const seen = [];
  onAny(to, (...event) => seen.push(event));
  const stop = forwardEvents(from, to, ["op", name]);
  from.emit("op", 1, 2, 3, 4);
  from.emit("other");
  from.emit(name);
  stop();
  from.emit("op", 5);
  expect([seen, from.eventNames()]).toEqual([[["op", 1, 2, 3, 4], [name]], []]);
});

test("an event that ends the forwarding still reaches the target", () => {
  const [from, to, seen] = [new TypedEventEmitter(), new TypedEventEmitter(), []];
  const connection = new AbortController();
  from.on("closed", () => connection.abort());
  to.on("closed", (code) => seen.push(code));
  forwardEvents(from, to, ["closed"], connection);
  from.emit("closed", 1006);
  from.emit("closed", 1000);
  expect(seen).toEqual([1006]);
});

test("an error event that the target does not handle throws from the source's emit", () => {
  const from = new TypedEventEmitter();
  forwardEvents(from, new TypedEventEmitter(), ["error"]);
  expect(() => from.emit("error", new Error("broken"))).toThrow("broken");
});

test("bad arguments are named", () => {
  const emitter = new TypedEventEmitter();
  expect(() => forwardEvents({}, emitter, [])).toThrow("the source has no on method");
  expect(() => forwardEvents(emitter, {}, [])).toThrow("the target has no emit method");
  expect(() => forwardEvents(emitter, emitter, "op")).toThrow("names is string, not an array");
});
