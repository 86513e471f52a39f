// The reader beside two things that need more than `npm test` has: the reader of version 1.1.0,
// which comes from the git history, and the real jq.

import { execFileSync, spawn } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { collect, cutAt, cuts } from "#testing/chunks";
import { findOrInstall } from "#testing/programs";
import * as current from "../index";

const RELEASE_1_1 = "685bc9f";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "isobase-json-1.1-")));
afterAll(() => rmSync(folder, { recursive: true }));
const archive = execFileSync("git", ["archive", RELEASE_1_1, "packages/json/src"], {
  cwd: new URL("../../../..", import.meta.url),
  maxBuffer: Infinity,
});
execFileSync("tar", ["-x", "-C", folder], { input: archive });
const released = await import(/* @vite-ignore */ join(folder, "packages/json/src/index.ts"));

const values = ["1", "-20", '"é😀"', '{"a":[1]}', '":base64:aGk="', '"\u0a00\u0d0a"', "[]"];
const faults = ['":base64:*"', '{"cut":', "[1,", "2]", "}", "oops", "\ufeff", "\t", " ", "a\x1f"];
const longValues = ["9".repeat(19), `"${"é".repeat(12)}"`];
const separators = ["\n", "\n", "\n", "\r\n", "\r", "\r", "\0", "\0\0\0\0\0"];
const token = fc.constantFrom(...values, ...faults, ...longValues, ...separators, ...separators);
/** Version 1.1.0 took a number that touches a NUL for a value. */
const hasNoCutNumber = (parts) => !/\d\0|\0-?\d/.test(parts.join(""));
const tokens = fc.array(token, { maxLength: 16, size: "max" }).filter(hasNoCutNumber);
/** UTF-16 that starts with a NUL is taken for UTF-8, in which each of its digits touches a NUL. */
const utf16Tokens = tokens.filter((parts) => !/^\0.*\d/s.test(parts.join("")));
const malformed = fc.constantFrom([0xc3], [0xff], [0x80], [0xf0, 0x9f], [0xed, 0xa0, 0x80]);

const toBytes = (parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const utf16 = (parts) => Buffer.from(parts.join(""), "utf16le");
const inputs = {
  "a string": tokens.map((parts) => parts.join("")),
  "UTF-8": tokens.map(toBytes),
  "malformed UTF-8": fc
    .array(fc.oneof(token, token, token, malformed))
    .filter(hasNoCutNumber)
    .map(toBytes),
  "UTF-16LE": utf16Tokens.map(utf16),
  "UTF-16BE": utf16Tokens.map((parts) => utf16(parts).swap16()),
  "UTF-16 that is cut off": utf16Tokens.map((parts) => utf16(parts).subarray(0, -1)),
};
const limits = fc.constantFrom(undefined, 0, 8, 20, 30);

/** Records the values and errors of one reading, in order. */
async function transcriptOf(read, maxLineLength, skipsBadLines) {
  const transcript = [];
  // How much of a line that is too long has arrived depends on the chunks.
  const onError = ({ name, message }, { line, text }) =>
    transcript.push([name, message, line, /longer than/.test(message) ? "" : text]);
  try {
    const options = { maxLineLength, onError: skipsBadLines ? onError : undefined };
    for await (const value of read(options)) transcript.push(value);
  } catch ({ name, message, line }) {
    transcript.push(["thrown", name, message, line]);
  }
  return transcript;
}

async function* inChunks(input, sizes) {
  yield* cutAt(input, sizes);
}

test.for(Object.keys(inputs))("reads %s as version 1.1.0 did", async (kind) => {
  await fc.assert(
    fc.asyncProperty(inputs[kind], cuts, limits, fc.boolean(), async (input, sizes, ...options) => {
      const streamedBy = ({ readJsonLines }) =>
        transcriptOf((each) => readJsonLines(inChunks(input, sizes), each), ...options);
      const parsedBy = ({ parseJsonLines }) =>
        transcriptOf((each) => parseJsonLines(input, each), ...options);
      expect(await streamedBy(current)).toEqual(await streamedBy(released));
      expect(await parsedBy(current)).toEqual(await parsedBy(released));
    }),
    { numRuns: 3000 },
  );
});

// Unlike in version 1.1.0, a 0x1E in the middle of a line starts a record, so the errors differ.
test("a stray 0x1E costs none of the values that version 1.1.0 read", () => {
  const damaged = fc.tuple(
    fc.constantFrom(...faults),
    fc.constantFrom("", "oops", '{"cut":', "[1,", "42", '"text"', "null"),
  );
  const line = fc.oneof(
    fc.constantFrom(...values),
    damaged.map((parts) => `x${parts.join("\x1e")}`),
  );
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const readBy = ({ parseJsonLines }) =>
        parseJsonLines(`${lines.join("\n")}\n`, { onError() {} });
      expect(readBy(current)).toEqual(readBy(released));
    }),
    { numRuns: 3000 },
  );
});

test.for([[], ["--compact-output"], ["--tab"]])(
  "reads the output of jq --seq %j",
  async (flags) => {
    const records = [{ a: [1, { b: '}"\\' }] }, 12, "text", null, [], [[true]]];
    const filter = `${JSON.stringify(records)} | .[]`;
    const jq = spawn(findOrInstall("jq", "jq") ?? "jq", [
      "--null-input",
      "--seq",
      ...flags,
      filter,
    ]);
    expect(await collect(current.readJsonLines(jq.stdout))).toEqual(records);
  },
);
