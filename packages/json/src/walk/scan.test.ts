import fc from "fast-check";
import { expect, test } from "vitest";
import { attempt } from "#testing/attempt";
import { bytes, describeValue, formats, treeOf } from "../../testing/values";
import { readerFor } from "../formats/conventions";
import { collectionNamedBy, readCollection } from "../formats/tagged-types";
import { fromJsonValue, parse, stringify } from "../index";

const odd = fc.constantFrom(
  NaN,
  undefined,
  { type: "Buffer", data: [1] },
  Object.defineProperty({}, "toJSON", { value: () => ":a" }),
);
const anyOptions = fc.record({
  format: fc.constantFrom(...formats, "plain"),
  rich: fc.boolean(),
  maxDepth: fc.nat(4),
});

test("stringify writes the same data with sortKeys, which turns the scan off", () => {
  const written = (value, options) =>
    attempt(() => JSON.parse(stringify(value, options) ?? "null"));
  fc.assert(
    fc.property(treeOf([bytes, odd]), anyOptions, (value, options) => {
      expect(written(value, options)).toEqual(written(value, { ...options, sortKeys: true }));
    }),
    { numRuns: 1000 },
  );
});

function readEveryValue(node, reader, levels) {
  if (typeof node === "string") return reader.string(node);
  if (typeof node !== "object" || !node) return node;
  const binary = !Array.isArray(node) && reader.object?.(node);
  if (binary) return binary;
  if (levels === 0) throw new RangeError("too deep");

  const read = (member) => readEveryValue(member, reader, levels - 1);
  if (!Array.isArray(node)) {
    return Object.fromEntries(Object.entries(node).map(([key, member]) => [key, read(member)]));
  }
  const name = reader.readsCollections && collectionNamedBy(node[0]);
  return name ? readCollection(name, node.slice(1).map(read)) : node.map(read);
}

test("parse agrees with a recursive reference that looks at every value", () => {
  fc.assert(
    fc.property(treeOf([odd]), anyOptions, (value, options) => {
      const text = JSON.stringify([value]);
      const expected = attempt(() =>
        describeValue(readEveryValue(JSON.parse(text), readerFor(options), options.maxDepth)),
      );
      expect(attempt(() => describeValue(parse(text, options)))).toEqual(expected);
      expect(attempt(() => describeValue(fromJsonValue(JSON.parse(text), options)))).toEqual(
        expected,
      );
    }),
    { numRuns: 1000 },
  );
});

test("fromJsonValue treats non-JSON values the same with and without strings to decode", () => {
  const underMarks = (value) => [":", [":", [":", value]]];
  fc.assert(
    fc.property(treeOf([bytes, odd]), anyOptions, (value, options) => {
      const deeper = { ...options, maxDepth: options.maxDepth + 3 };
      expect(attempt(() => fromJsonValue(value, options))).toEqual(
        attempt(() => fromJsonValue(underMarks(value), deeper)[1][1][1]),
      );
    }),
    { numRuns: 1000 },
  );
});

test.each([0, 20])("a cycle %d levels down is found without following it repeatedly", (depth) => {
  for (const convert of [
    stringify,
    fromJsonValue,
    (tree) => fromJsonValue(tree, { format: "plain" }),
  ]) {
    let visits = 0;
    const state = {
      rows: [
        {
          get id() {
            return ++visits;
          },
        },
      ],
    };
    state.self = state;
    const root = Array.from({ length: depth }).reduce((inner) => [inner], state);
    expect(() => convert(root)).toThrow(/circular structure, at \$.*\.self$/);
    expect(visits).toBeLessThanOrEqual(5);
  }
});
