import { EventEmitter } from "events";
import * as published from "fluid-common-utils-original";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as ours from "./index";

test("has every export of the original, on every platform", () => {
  const names = Object.keys(published).filter(
    (name) => !["default", "__esModule", "module.exports"].includes(name),
  );
  expect(names.length).toBeGreaterThan(25);
  expect([...names, "Buffer", "isArrayBuffer"].filter((name) => ours[name] === undefined)).toEqual(
    [],
  );
});

describe.each([
  ["the original", published],
  ["ours", ours],
])("%s", (_, library) => {
  test("has pre-bound emitter methods", () => {
    const source = new EventEmitter();
    const [emitter, forwarder] = [
      new library.TypedEventEmitter(),
      new library.EventForwarder(source),
    ];
    for (const [{ on, once, off }, sender] of [
      [emitter, emitter],
      [forwarder, source],
    ]) {
      const listener = vi.fn();
      on("a", listener);
      once("a", listener);
      sender.emit("a");
      off("a", listener);
      sender.emit("a");
      expect([listener.mock.calls.length, sender.listenerCount("a")]).toEqual([2, 0]);
    }
  });

  test("goes on forwarding an event that has listeners", () => {
    const [source, forwarder, listener] = [
      new EventEmitter(),
      new library.EventForwarder(),
      vi.fn(),
    ];
    forwarder.forwardEvent(source, "a");
    forwarder.on("a", listener);
    forwarder.unforwardEvent(source, "a");
    source.emit("a", 1);
    forwarder.dispose();
    expect([listener.mock.calls, source.eventNames(), forwarder.disposed]).toEqual([
      [[1]],
      [],
      true,
    ]);
  });

  test("has a heap that peeks undefined when empty", () => {
    const heap = new library.Heap(library.NumberComparer);
    expect(heap.peek()).toBeUndefined();
    expect(() => heap.get()).toThrow();
    const fresh = new library.Heap(library.NumberComparer);
    for (const value of [3, -1, 2]) fresh.add(value);
    expect([fresh.peek().value, fresh.get(), fresh.count(), fresh.comp.min]).toEqual([
      -1,
      -1,
      2,
      Number.MIN_VALUE,
    ]);
  });

  test("has Fluid's meaning of RangeTracker and RateLimiter", () => {
    const tracker = new library.RangeTracker(0, 10);
    tracker.add(1, 11);
    expect(new published.RangeTracker(tracker.serialize()).get(5)).toBe(11);
    const limiter = new library.RateLimiter(1000);
    expect(limiter.filter("client", ["a", "a", "b"])).toEqual(["a", "b"]);
    limiter.dispose?.();
  });

  test("converts text", () => {
    const { IsoBuffer, bufferToString, stringToBuffer, toUtf8 } = library;
    expect(bufferToString(stringToBuffer("é", "utf8"), "base64")).toBe("w6k=");
    expect([IsoBuffer.from("w6k=", "base64").toString(), toUtf8("w6k=", "base64")]).toEqual([
      "é",
      "é",
    ]);
  });
});

test("safelyParseJSON gives what the original gives, for any input", () => {
  const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.stringify(value));
  const notText = fc.constantFrom(null, undefined, 5, true, {}, Symbol("s"), Object.create(null));
  const input = fc.oneof(
    json,
    fc.string(),
    notText,
    json.map((text) => [text]),
    json.map((text) => ours.IsoBuffer.from(text)),
  );
  fc.assert(
    fc.property(
      input,
      (value) => void expect(ours.safelyParseJSON(value)).toEqual(published.safelyParseJSON(value)),
    ),
  );
});

test("a RangeTracker with no arguments says what it takes, and where the tracker of spans is", () => {
  expect(() => new ours.RangeTracker()).toThrow(/a primary and a secondary.*@isobase\/structures/);
});
