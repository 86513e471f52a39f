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
    "text after a record": ["\x1e[]\n1\n2\n\x1e3\n", [[], 3], ["2: between records"]],
    "a record past the limit": [
      `\x1e[\n${"1,\n".repeat(9)}1]\n\x1e}\n`,
      [],
      ["1: longer", "12: JSON"],
    ],
    "a line past the limit": [`\x1e[\n${"1".repeat(30)},\n1\n]\n\x1e2\n`, [2], ["1: longer"]],
    "a run of NULs": ["\x1e[\n1\0\0\0\x1e2\n", [2], ["1: cut off", "2: NUL"]],
    "malformed bytes": [Uint8Array.of(30, 91, 10, 255, 10, 49, 10, 30, 50, 10), [2], ["1: UTF-8"]],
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
