import * as fs from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { expect, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { saveFile } from "../index";

const { O_APPEND, O_CREAT, O_TRUNC, O_WRONLY } = fs.constants;

const contents = {
  ASCII: () => "dHdv",
  "other text": () => "dHdvé",
  bytes: () => Buffer.from("dHdvé"),
  "a stream of strings": () => Readable.from(["dHdv", "é"]),
  "a stream of bytes": () => Readable.from([Buffer.from("dHdvé")]),
};

/** Returns the file's bytes after `write`, and the error if there was one. */
async function outcomeOf(write, content, options) {
  const folder = folderForTest();
  const path = join(folder, "file");
  fs.writeFileSync(path, "the old content");
  const error = await write(path, content, options).catch((thrown) => thrown);
  expect(fs.readdirSync(folder)).toEqual(["file"]);
  return { error, text: fs.readFileSync(path, "latin1") };
}

test.for([
  ...["a", "a+", "wx", "r+", "w", "w+", null].map((flag) => ({ flag })),
  { flag: O_WRONLY | O_CREAT | O_TRUNC },
  { flag: O_WRONLY | O_CREAT | O_APPEND },
  ...["base64", "latin1", "utf16le", "UTF-8", "utf8", null].map((encoding) => ({ encoding })),
  "base64",
  "utf8",
  { flush: true },
])("%j is refused exactly when it changes what writeFile does", async (options) => {
  for (const content of Object.values(contents)) {
    const usual = await outcomeOf(fs.promises.writeFile, content(), {});
    const theirs = await outcomeOf(fs.promises.writeFile, content(), options);
    const refusal = { error: expect.any(TypeError), text: "the old content" };
    const expected = theirs.text === usual.text ? usual : refusal;
    expect(await outcomeOf(saveFile, content(), options)).toEqual(expected);
  }
});

const writeWithStream = async (path, content, options) =>
  pipeline(Readable.from([content]), fs.createWriteStream(path, options));

test.for([
  ...["a", "a+", "wx", "r+", "w", "w+"].map((flags) => ({ flags })),
  { start: 3 },
  { start: 0, fd: null, fs, autoClose: true, emitClose: true, highWaterMark: 1, flush: true },
])(
  "option set %# is refused exactly when it changes what createWriteStream does",
  async (options) => {
    const theirs = await outcomeOf(writeWithStream, "new", options);
    const refusal = { error: expect.any(TypeError), text: "the old content" };
    const expected = theirs.text === "new" ? { error: undefined, text: "new" } : refusal;
    expect(await outcomeOf(saveFile, "new", options)).toEqual(expected);
  },
);

test.for([
  [{ fd: 0 }, "the option fd"],
  [{ fs: { open() {}, write() {}, close() {} } }, "the option fs"],
  [{ flag: "w", flags: "a" }, 'the flag "a"'],
])("%j, which would write somewhere else, is refused", async ([options, cause]) => {
  const { error, text } = await outcomeOf(saveFile, "new", options);
  expect([error.message, text]).toEqual([expect.stringContaining(cause), "the old content"]);
});
