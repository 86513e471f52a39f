import { TZDate } from "@date-fns/tz";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { describeValue, formats, treeOf } from "../../testing/values";
import { fromOtherRealm } from "#testing/realm";
import { pack, parse, stringify, unpack } from "../index";

const ARRAYS = ["Uint8Array", "Uint8ClampedArray", "Int16Array", "Float64Array", "BigInt64Array"];

/** For each built-in: its name, its constructor's arguments, and the value that should come back. */
const BUILT_INS = [
  ["Date", () => [5], new Date(5)],
  ["Date", () => [NaN], new Date(NaN)],
  ["Map", () => [[[1, ":a"]]], new Map([[1, ":a"]])],
  ["Set", () => [[":Set:"]], new Set([":Set:"])],
  ["Number", () => [-Infinity], -Infinity],
  ["Number", () => [7], 7],
  ["String", () => [":Date:soon"], ":Date:soon"],
  ["Boolean", () => [true], true],
  ["Array", () => [":Map:", 1], [":Map:", 1]],
  ["ArrayBuffer", () => [2], new ArrayBuffer(2)],
  ["DataView", () => [new ArrayBuffer(2)], new DataView(new ArrayBuffer(2))],
  ...ARRAYS.map((name) => [name, () => [2], new globalThis[name](2)]),
];

/** Ways to alter a subclass. Each takes the subclass's prototype and the built-in's name. */
const QUIRKS = [
  () => {},
  (prototype) => Object.defineProperty(prototype, Symbol.toStringTag, { value: "Custom" }),
  (prototype, name) => name !== "Set" && (prototype[Symbol.iterator] = () => ["x"].values()),
  (prototype, name) =>
    !/Number|String|Boolean|^Array$/.test(name) && (prototype.toJSON = () => "own"),
  (prototype, name) =>
    name !== "String" && (prototype.toString = prototype.toISOString = () => "own"),
];

let realms;
beforeAll(async () => {
  realms = [globalThis, await fromOtherRealm("globalThis")];
});

const expectations = new WeakMap();
const builtIn = fc
  .tuple(fc.constantFrom(...BUILT_INS), fc.nat(1), fc.option(fc.constantFrom(...QUIRKS)))
  .map(([[name, args, expected], realm, quirk]) => {
    const Class = quirk ? class extends realms[realm][name] {} : realms[realm][name];
    quirk?.(Class.prototype, name);
    const value = new Class(...args());
    expectations.set(value, expected);
    return value;
  });

function expectedFor(value) {
  if (typeof value !== "object" || !value) return value;
  if (expectations.has(value)) return expectations.get(value);
  if (Array.isArray(value)) return value.map(expectedFor);
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, expectedFor(member)]),
  );
}

test("subclasses of every built-in, from any realm, come back as the built-in", async () => {
  await fc.assert(
    fc.asyncProperty(
      treeOf([builtIn, builtIn, builtIn]),
      fc.constantFrom(...formats),
      async (value, format) => {
        const options = { format, rich: true };
        const expected = describeValue(expectedFor(value));
        expect(describeValue(parse(stringify(value, options), options))).toEqual(expected);
        expect(describeValue(await unpack(pack(value)))).toEqual(expected);
      },
    ),
    { numRuns: 300 },
  );
});

test("an object that only calls itself a built-in is an ordinary object", () => {
  for (const name of ["Date", "Map", "Number", "Uint8Array", "Float99Array"]) {
    const impostor = Object.assign(Object.create({ [Symbol.toStringTag]: name }), { a: 1 });
    expect(stringify(impostor, { rich: true })).toBe('{"a":1}');
  }
});

test("a date in a time zone is written in UTC, and text with an offset is read too", () => {
  expect(stringify(new TZDate(0, "Asia/Tokyo"), { rich: true })).toBe(
    '":Date:1970-01-01T00:00:00.000Z"',
  );
  const zones = fc.constantFrom("Asia/Tokyo", "Asia/Kathmandu", "America/St_Johns", "UTC");
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 4e12 }), zones, (time, zone) => {
      expect(parse(`":Date:${new TZDate(time, zone).toJSON()}"`)).toEqual(new Date(time));
    }),
  );
});

test.each(["2021-02-30T00:00:00.000Z", "2021-02-03T04:05:06", "1234", "2021-02-03T04:05+09:60"])(
  "%s is not a valid, unambiguous instant, and throws",
  (payload) => expect(() => parse(`":Date:${payload}"`)).toThrow("malformed Date"),
);
