import fc from "fast-check";
import { expect, test } from "vitest";
import { collect, cutAt, cuts, streamOf } from "#testing/chunks";
import { encodingsOf } from "../../testing/values";
import { parseJsonLines, readJsonLines } from "../index";

test("a JSON text sequence gives its values, whatever the indentation, encoding and chunks", async () => {
  const values = fc.array(fc.jsonValue({ maxDepth: 3 }), { minLength: 1, maxLength: 4 });
  const lineBreak = fc.constantFrom("\n", "\r\n");
  await fc.assert(
    fc.asyncProperty(values, fc.nat(2), lineBreak, cuts, async (records, indent, ending, sizes) => {
      const texts = records.map((record) => JSON.stringify(record, null, indent));
      const text = texts.map((each) => `\x1e${each}\n`.replaceAll("\n", ending)).join("");
      const expected = texts.map((each) => JSON.parse(each));
      const options = { format: "plain" };
      for (const input of [text, ...encodingsOf(text)]) {
        expect(parseJsonLines(input, options)).toEqual(expected);
        const chunks = streamOf(cutAt(input, sizes));
        expect(await collect(readJsonLines(chunks, options))).toEqual(expected);
      }
    }),
    { numRuns: 30 },
  );
});

test("a record is yielded before the next record begins", async () => {
  const stalled = new ReadableStream({ start: (stream) => stream.enqueue("\x1e[\n  1\n]\n") });
  expect((await readJsonLines(stalled).next()).value).toEqual([1]);
});

test.for(
  Object.entries({
    "empty records are skipped": ["\x1e\x1e\n\x1e\n1\n\n", [1], []],
    "a string needs no line break": ['\x1e"a"\x1e[2]', ["a", [2]], []],
    "a number without a line break": ["\x1e12\x1e3\n\x1e4", [3], ["1: cut off", "2: cut off"]],
    "a first record that is cut off": [
      "\x1e{\n\x1e[\n2\n]\n\x1e}\n",
      [[2]],
      ["1: JSON", "5: JSON"],
    ],
    "plain lines after a record": ["\x1e[]\n1\n{]\n2\n\x1e3\n", [[], 1, 2, 3], ["3: JSON"]],
    "plain lines after a record that is cut off": ['\x1e{"a":1\n2\n3\n', [2, 3], ["1: JSON"]],
    "plain lines after malformed bytes": [Uint8Array.of(30, 255, 10, 49, 10), [1], ["1: UTF-8"]],
    "a record that has lost its opening bracket": [
      "\x1e1,\n  2\n]\n\x1e3\n",
      [3],
      ["1: JSON", "2: between records", "3: between records"],
    ],
    "a record after plain lines": ["1\n\x1e[\n  2\n]\n3\n", [1, [2], 3], []],
    "a number that the first record cuts off": ["12\x1e[3]\n", [[3]], ["1: cut off"]],
    "a barcode's 0x1E": [
      '{"id":1}\nscan 06\x1e42\n{"id":3}\n',
      [{ id: 1 }, { id: 3 }],
      ["2: cut off", "2: middle"],
    ],
    "other values after a stray 0x1E": [
      '[]\x1e"a"\x1e\x1etrue\x1e null\r\n1',
      [[], 1],
      ["1: middle", "1: middle", "1: middle"],
    ],
    "objects that a 0x1E follows": ['{"a":1}\x1e{"a":2}\x1e', [{ a: 1 }, { a: 2 }], []],
    "a 0x1E at the end of a line": ["[]\x1e\n42\n", [[], 42], []],
    "a 0x1E at the start of a line": ["[]\n\x1e42\n", [[], 42], []],
    "a number between NULs": [
      "[]\n\0-1.5e3\0[2]",
      [[], [2]],
      ["2: run of NUL", "2: touches", "2: run of NUL"],
    ],
    "a number before or after NULs": [
      "[]\n 12\0\0\r\n\0\x0034 \n5\n",
      [[], 5],
      ["2: touches", "2: run of NUL", "3: run of NUL", "3: touches"],
    ],
    "numbers on the lines around NULs": ["12\n\0\0\n34", [12, 34], ["2: run of NUL"]],
    "a record past the limit": [
      `\x1e[\n${" 1,\n".repeat(9)} 1]\n\x1e}\n`,
      [],
      ["1: longer", "12: JSON"],
    ],
    "a line past the limit": [`\x1e[\n ${"1".repeat(30)},\n 1\n]\n\x1e2\n`, [2], ["1: longer"]],
    "a line that may belong to a broken record": [
      `\x1e[\n${"1".repeat(30)},\n1\n]\n\x1e2\n`,
      [2],
      ["1: longer", "3: between records"],
    ],
    "a run of NULs": ["\x1e[\n1\0\0\0\x1e2\n", [2], ["1: cut off", "2: run of NUL"]],
    "malformed bytes": [
      Uint8Array.of(30, 91, 10, 255, 10, 32, 49, 10, 30, 50, 10),
      [2],
      ["1: UTF-8"],
    ],
    "0x1E in ordinary JSON Lines is only a bad line": ["1\n\x1e[\n2\n", [1, 2], ["2: JSON"]],
  }),
)("%s", ([, [input, values, errors]]) => {
  const seen = [];
  const onError = ({ message }, { line }) => {
    const cause =
      /cut off|between records|longer|run of NUL|touches|middle|UTF-8/.exec(message)?.[0] ?? "JSON";
    seen.push(`${line}: ${cause}`);
  };
  expect([parseJsonLines(input, { onError, maxLineLength: 20 }), seen]).toEqual([values, errors]);
});

async function readAll(input, sizes) {
  const errors = [];
  const options = { format: "plain", onError: (_, { line }) => errors.push(line) };
  const values = sizes
    ? await collect(readJsonLines(streamOf(cutAt(input, sizes)), options))
    : parseJsonLines(input, options);
  return { values, errors };
}

test("one record followed by 1,000 plain lines gives every value", async () => {
  const rows = Array.from({ length: 1001 }, (_, id) => ({ id }));
  const text = `\x1e${rows.map((row) => `${JSON.stringify(row)}\n`).join("")}`;
  for (const sizes of [undefined, [1, 5, 100]]) {
    expect(await readAll(text, sizes)).toEqual({ values: rows, errors: [] });
  }
});

test.for([0, 2])(
  "with an indentation of %i, a sequence carries on wherever its first record is cut",
  async (indent) => {
    const records = [1, 2, 3].map((id) => ({ id, rows: [{ name: "a" }, { name: "b" }] }));
    const texts = records.map((record) => `\x1e${JSON.stringify(record, null, indent)}\n`);
    const rest = texts.slice(1).join("");
    for (let at = 2; at < texts[0].length - 1; at++) {
      for (const first of [texts[0].slice(at), texts[0].slice(0, at)]) {
        const whole = await readAll(first + rest);
        expect(whole.values.slice(-2)).toEqual(records.slice(1));
        expect(whole.errors).not.toEqual([]);
        expect(await readAll(first + rest, [3, 1, 20])).toEqual(whole);
      }
    }
  },
);

test("a formatted first record that has lost its 0x1E is reported once", async () => {
  const text = "[\n  1\n]\n\x1e2\n\x1e}\n";
  expect(await readAll(text)).toEqual({ values: [2], errors: [1, 5] });
});

test("an endless formatted value is refused under onError too", async () => {
  async function* endless() {
    for (yield "[\n"; ;) yield "  1234567890,\n".repeat(1000);
  }
  const reading = collect(readJsonLines(endless(), { onError() {} }));
  await expect(reading).rejects.toThrow("one JSON array over many lines");
});

test("UTF-16 that is appended to a UTF-8 log adds no value, whatever the chunks", async () => {
  const row = fc.record({ n: fc.double({ noNaN: true }), list: fc.array(fc.integer()) });
  await fc.assert(
    fc.asyncProperty(row, fc.boolean(), cuts, async (appended, isBigEndian, sizes) => {
      const units = [...`${JSON.stringify(appended)}\r\n`];
      const utf16 = units.map((unit) => (isBigEndian ? `\0${unit}` : `${unit}\0`)).join("");
      const bytes = new TextEncoder().encode(`{"id":1}\n${utf16}{"id":3}\n`);
      const { values, errors } = await readAll(bytes, sizes);
      expect([values, errors.length > 0]).toEqual([[{ id: 1 }, { id: 3 }], true]);
    }),
    { numRuns: 30 },
  );
});
