import { createReadStream, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse, readJsonLines, stringify, unpack } from "./index";
import { foldDec, Smartjson } from "./smartjson";
import { formats } from "../testing/values";

const fixture = (name) => new URL(`../fixtures/${name}`, import.meta.url);

const plain = { bytes: Uint8Array.of(104, 105), strings: [":colon", "data:,url", "é😀"] };
const rich = {
  ...plain,
  date: new Date(0),
  big: -1n,
  odd: [NaN, -Infinity],
  map: new Map([[1, new Set([2])]]),
  wide: Int16Array.of(-2),
};

test.each(formats)("stored %s text opens, and is what is written today", (format) => {
  for (const [name, value] of [
    [format, plain],
    [`${format}.rich`, rich],
  ]) {
    const options = { format, rich: value === rich };
    const stored = readFileSync(fixture(`${name}.json`));
    expect(parse(stored, options)).toEqual(value);
    expect(stringify(value, options)).toBe(stored.toString().trim());
  }
});

test("stored JSON Lines open from a Node stream, of bytes or of text", async () => {
  for (const encoding of [undefined, "utf8"]) {
    const values = [];
    for await (const value of readJsonLines(
      createReadStream(fixture("lines.jsonl"), { encoding, highWaterMark: 3 }),
    ))
      values.push(value);
    expect(values).toEqual([plain, 7]);
  }
});

test("a stored version 1 archive opens", async () => {
  const { file, blob, ...rest } = await unpack(new Blob([readFileSync(fixture("archive-1.tar"))]));
  expect(rest).toEqual(rich);
  expect([file.name, file.type, file.lastModified, await file.text()]).toEqual([
    "a.txt",
    "text/plain",
    1000,
    "hello",
  ]);
  expect([blob.type, await blob.text()]).toEqual(["text/csv", "a,b"]);
});

test("a stored model opens", () => {
  class Model extends Smartjson {}
  for (const name of ["bytes", "date", "map"]) foldDec()(Model.prototype, name);
  const model = Model.enfoldFromJson(readFileSync(fixture("model.json"), "utf8"));
  expect({ ...model }).toEqual({ bytes: rich.bytes, date: rich.date, map: rich.map });
});
