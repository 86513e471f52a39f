import { IsoBuffer } from "@isobase/buffer";
import fc from "fast-check";
import JSON5 from "json5";
import { describe, expect, test } from "vitest";
import { fromOtherRealm } from "#testing/realm";
import { bytes, describeValue, formats, otherBinary, treeOf } from "../testing/values";
import { fromJsonValue, parse, stringify, toJsonValue } from "./index";

const hi = IsoBuffer.from("oh hi!").subarray(3, 5);

describe.each(formats)("the %s format", (format) => {
  test.each([false, true])("round-trips, and leaves its input alone; rich: %s", (rich) => {
    const leaves = format === "json-buffer" ? [bytes, otherBinary] : [bytes];
    fc.assert(
      fc.property(treeOf(leaves, { rich }), (value) => {
        const before = describeValue(value);
        expect(describeValue(parse(stringify(value, { format, rich }), { format, rich }))).toEqual(
          before,
        );
        expect(describeValue(value)).toEqual(before);
      }),
    );
  });

  test("agrees with native JSON on anything that needs no escaping", () => {
    const odd = fc.constantFrom(
      undefined,
      NaN,
      -0,
      Symbol("s"),
      () => {},
      new Date(0),
      new Date(NaN),
      /x/,
      new Map([[1, 2]]),
      new Error("e"),
      new String("s"),
      new Number(1),
      new Boolean(false),
      Object(Symbol("s")),
      Array(2),
      { [Symbol("k")]: 1, a: undefined },
      Object.assign(Object.create({ inherited: 1 }), { own: 2 }),
      Object.assign(Object.create(null), { bare: 1 }),
      Object.assign(() => {}, { toJSON: () => "function" }),
      Object.assign([1], {
        toJSON() {
          return this;
        },
      }),
      { toJSON: (key) => [key] },
      { toJSON: () => new Date(0) },
      { toJSON: () => ({ kept: 1, toJSON: () => "twice" }) },
      { toJSON: () => undefined },
      JSON.rawJSON?.("1e999"),
    );
    fc.assert(
      fc.property(treeOf([odd, odd, odd]), fc.constantFrom(undefined, 2, "\t"), (value, space) => {
        const native = JSON.stringify(value, undefined, space);
        fc.pre(!/"(:|data:)[^ "[{tfn\d-]|(^|[[,\s:])":/.test(native));
        expect(stringify(value, { format, space })).toBe(native);
      }),
      { numRuns: 500 },
    );
  });

  test("toJsonValue and fromJsonValue work with another JSON parser", () => {
    const value = { a: [Uint8Array.of(1)], b: ":x", c: new Set([1n]) };
    const parsed = JSON5.parse(JSON5.stringify(toJsonValue(value, { format, rich: true })));
    const before = structuredClone(parsed);
    expect(fromJsonValue(parsed, { format, rich: true })).toEqual(value);
    expect(parsed).toEqual(before);
  });
});

test.each([
  ["json-buffer", '":base64:aGk="'],
  ["data-url", '"data:application/octet-stream;base64,aGk="'],
  ["smartjson", '{"type":"EncodedBuffer","data":"base64:aGk="}'],
  ["node", '{"type":"Buffer","data":[104,105]}'],
])("%s writes a buffer's own bytes as %s", async (format, text) => {
  expect(stringify(hi, { format })).toBe(text);
  expect(stringify(await fromOtherRealm("Uint8Array.of(104, 105)"), { format })).toBe(text);
  expect(stringify({ toJSON: () => hi }, { format })).toBe(text);
});

test("values are escaped wherever they come from, and keys never", () => {
  const value = { ":k": [":a", new String(":b"), { toJSON: () => ":c" }] };
  expect(stringify(value)).toBe('{":k":["::a","::b","::c"]}');
});

test("sortKeys gives equal data the same text", () => {
  const text = '{"9":0,"10":0,"a":[{"x":1,"y":1}],"b":0}';
  expect(
    stringify({ b: 0, 10: 0, a: [{ y: 1, x: new Number(1) }], 9: 0 }, { sortKeys: true }),
  ).toBe(text);
});

test.each([
  [new Float32Array(1), "node", "Cannot write Float32Array in the node format"],
  [new ArrayBuffer(1), "data-url", "Cannot write ArrayBuffer in the data-url format"],
  [{ type: "Buffer", data: [1], gone: undefined }, "node", "the node format reads as bytes"],
  [{ type: "EncodedBuffer", data: "base64:" }, "smartjson", "the smartjson format reads as bytes"],
  [1n, "json-buffer", "a BigInt without the rich option"],
])("refuses %o in %s, with its path", (value, format, message) => {
  const write = () => stringify({ a: [0, { "b c": value }] }, { format });
  expect(write).toThrow(TypeError);
  expect(write).toThrow(message);
  expect(write).toThrow('at $.a[1]["b c"]');
});

test("an object with keys besides type and data is not read as bytes", () => {
  const value = { type: "Buffer", data: [1], note: "mine" };
  expect(parse(stringify(value, { format: "node" }), { format: "node" })).toEqual(value);
});

test("a cycle is a TypeError, but a value used twice is not a cycle", () => {
  const shared = {};
  expect(stringify([shared, shared])).toBe("[{},{}]");
  shared.set = new Set([shared]);
  expect(() => stringify(shared, { rich: true })).toThrow(
    new TypeError("Cannot write a circular structure, at $.set[0]"),
  );
});

test("nesting past maxDepth is a RangeError, never a stack overflow", () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  expect(stringify(parse(nested(1000)))).toBe(nested(1000));
  expect(stringify(parse(nested(2000), { maxDepth: 2000 }), { maxDepth: 2000 })).toBe(nested(2000));
  expect(() => parse(nested(1001))).toThrow(/^Cannot nest deeper than maxDepth 1000.{0,200}$/);
  expect(() => stringify(JSON.parse(nested(3000)), { maxDepth: Infinity })).toThrow(RangeError);
  expect(() => stringify([[]], { maxDepth: 1 })).toThrow("maxDepth 1");
});

test("a Blob, or too many bytes for a string, is a RangeError that suggests pack", () => {
  expect(() => stringify([new Blob([])])).toThrow(RangeError);
  expect(() => stringify([new Blob([])])).toThrow(/Blob.*use pack.*\$\[0\]/);
  expect(() => stringify({ video: new Uint8Array(450_000_000) })).toThrow(/use pack.*\$\.video/);
  expect(() => stringify(new Uint8Array(150_000_000), { format: "node" })).toThrow("use pack");
});

test.each([[["a"]], [() => {}], [null]])(
  "a replacer or other non-object %o in place of the options throws",
  (argument) => {
    expect(() => stringify({ a: 1 }, argument)).toThrow(/^Cannot use \w+ as options/);
    expect(() => parse("1", argument)).toThrow(/^Cannot use \w+ as options/);
  },
);

test("an unknown format is refused", () => {
  expect(() => stringify(1, { format: "toString" })).toThrow(RangeError);
});
