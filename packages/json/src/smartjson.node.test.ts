import * as theirSmartjson from "@push.rocks/smartjson";
import { transformSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as ourSmartjson from "./smartjson";
import { attempt } from "#testing/attempt";
import { notText, tamed, tamedValues as values } from "../testing/values";

test("smartjson writes the same text, and each reads the other's", () => {
  fc.assert(
    fc.property(values, fc.constantFrom(undefined, null, [], ["9", "", "10"]), (value, order) => {
      const use = (library) => [
        library.stringify(value, order),
        library.stringify(value, order, { cmp: (a, b) => (a.key < b.key ? 1 : -1) }),
        library.stringify(value, order, 2),
        library.stringify(value, order, null),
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

test("parse takes whatever the original takes", () => {
  fc.assert(
    fc.property(notText, (input) => {
      expect(attempt(() => ourSmartjson.parse(input))).toEqual(
        attempt(() => theirSmartjson.parse(input)),
      );
    }),
  );
});

test("models load, fold and save as the original's do, whatever their fields' defaults", () => {
  const source = `
    class Pet extends Smartjson { @foldDec() accessor name = ""; }
    class Cat extends Pet { @foldDec() accessor lives = 9; }
    class Model extends Smartjson {
      static Cat = Cat;
      @foldDec() accessor pet = new Pet();
      @foldDec() accessor tags = new Set();
      @foldDec() accessor other;
    }`;
  class Point {
    at = [1];
  }
  const [Ours, Theirs] = [ourSmartjson, theirSmartjson].map((library) => compile(source, library));
  // Leave out the known differences that docs/migration.md lists: an empty object is restored as a
  // Pet, and a Date adds a `$types` entry.
  const data = values.filter((value) => !/\{\}|\dZ"|null/.test(JSON.stringify(value)));
  const field = fc.oneof(
    data.map((value) => () => value),
    fc.constantFrom(
      () => new Point(),
      ({ Cat }) => new Cat(),
    ),
  );
  fc.assert(
    fc.property(field, field, field, (pet, tags, other) => {
      const use = (Model) => {
        const given = { pet: pet(Model), tags: tags(Model), other: other(Model) };
        const model = Model.enfoldFromObject(given);
        const folded = model.foldToObject();
        return [
          Object.keys(given).map((name) => model[name].constructor === given[name].constructor),
          Object.keys(given).map((name) => folded[name] === model[name]),
          folded,
          model.foldToJson(),
          Model.enfoldFromJson(model.foldToJson()).foldToJson(),
          Model.enfoldFromJson(null).pet.name,
        ];
      };
      expect(use(Ours)).toStrictEqual(use(Theirs));
    }),
  );
});
