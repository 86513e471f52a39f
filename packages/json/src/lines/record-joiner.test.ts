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
    "a number that the first record cuts off": ["12\x1e3\n", [3], ["1: cut off"]],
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
    "a run of NULs": ["\x1e[\n1\0\0\0\x1e2\n", [2], ["1: cut off", "2: NUL"]],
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
    const cause = /cut off|between records|longer|NUL|UTF-8/.exec(message)?.[0] ?? "JSON";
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
