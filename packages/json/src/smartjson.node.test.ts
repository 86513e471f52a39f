import * as theirSmartjson from "@push.rocks/smartjson";
import { transformSync } from "esbuild";
import fc from "fast-check";
import theirJsonBuffer from "json-buffer";
import { describe, expect, test } from "vitest";
import ourJsonBuffer from "./json-buffer";
import * as ourSmartjson from "./smartjson";
import { bytes, treeOf } from "#testing/json-values";

/** Leaves out the keys that the originals mishandle, and gives bytes one class. */
function tamed(value, toBytes = Buffer.from) {
  if (value instanceof Uint8Array) return toBytes(value);
  if (Array.isArray(value)) return value.map((item) => tamed(item, toBytes));
  if (typeof value !== "object" || !value) return value;
  const members = Object.entries(value).filter(
    ([key]) => !/^(:|__proto__|toJSON|constructor)/.test(key),
  );
  return Object.fromEntries(members.map(([key, member]) => [key, tamed(member, toBytes)]));
}

const values = treeOf([bytes, fc.float32Array({ noNaN: true }), fc.date()]).map((value) =>
  tamed(value),
);

test("json-buffer writes the same text, and each reads the other's", () => {
  fc.assert(
    fc.property(values, (value) => {
      const text = theirJsonBuffer.stringify(value);
      expect(ourJsonBuffer.stringify(value)).toBe(text);
      expect(tamed(ourJsonBuffer.parse(text))).toEqual(theirJsonBuffer.parse(text));
    }),
  );
});

test("smartjson writes the same text, and each reads the other's", () => {
  fc.assert(
    fc.property(values, fc.constantFrom(undefined, ["9", "", "10"]), (value, order) => {
      const use = (library) => [
        library.stringify(value, order),
        library.stringify(value, order, { cmp: (a, b) => (a.key < b.key ? 1 : -1) }),
        library.stringifyPretty(value),
        library.stringifyBase64(value, order),
        library.stableOneWayStringify(tamed(value, Uint8Array.from.bind(Uint8Array)), order),
        library.stringifyJsonL([value, 1]),
        library.parse(theirSmartjson.stringify(value)),
        library.parseBase64(theirSmartjson.stringifyBase64(value)),
        library.parseJsonL(theirSmartjson.stringifyJsonL([value, 1])),
        library.deepEqualObjects(value, [null]),
        library.deepEqualJsonLStrings(`${library.stringify(value)}\n`, "null"),
      ];
      expect(use(ourSmartjson)).toEqual(use(theirSmartjson));
    }),
  );
});

function compile(source, { Smartjson, foldDec }, compilerOptions) {
  const { code } = transformSync(source, {
    loader: "ts",
    target: "es2022",
    tsconfigRaw: { compilerOptions },
  });
  return new Function("Smartjson", "foldDec", `${code}; return Model;`)(Smartjson, foldDec);
}

test("each smartjson reads the other's models", () => {
  const source = `class Model extends Smartjson {
    @foldDec() accessor name = "";
    @foldDec() accessor bytes = new Uint8Array();
    @foldDec() accessor at = new Date(0);
  }`;
  const [Ours, Theirs] = [ourSmartjson, theirSmartjson].map((library) => compile(source, library));
  const fields = { name: "a", bytes: Uint8Array.of(1), at: new Date(5) };
  const throughText = (From, To) =>
    To.enfoldFromJson(From.enfoldFromObject(fields).foldToJson()).foldToObject();
  expect(throughText(Theirs, Ours)).toEqual(fields);
  expect(throughText(Ours, Theirs)).toEqual(throughText(Theirs, Theirs));
});

describe.each([
  ["standard", {}],
  ["legacy", { experimentalDecorators: true }],
  [
    "legacy, with assigned fields",
    { experimentalDecorators: true, useDefineForClassFields: false },
  ],
])("as a %s decorator", (_, compilerOptions) => {
  test.each(["", "accessor"])(
    "foldDec marks a %s field, and a subclass adds to its base",
    (keyword) => {
      const source = `
      class Base extends Smartjson { @foldDec() ${keyword} kept = 1; dropped = 2; }
      class Model extends Base {
        @foldDec(() => Base) ${keyword} list = [];
        #hidden = 3;
        @foldDec() get shown() { return this.#hidden; }
        set shown(value) { this.#hidden = value; }
      }`;
      const Model = compile(source, ourSmartjson, compilerOptions);
      const model = Model.enfoldFromJson('{"kept":5,"dropped":6,"shown":7,"list":[{"kept":8}]}');
      expect(model.foldToJson()).toBe('{"kept":5,"list":[{"kept":8}],"shown":7}');
      expect([model.dropped, model.list[0].saveableProperties]).toEqual([2, ["kept"]]);
    },
  );
});
