// Programs that worked with a release, in ways that the API reports cannot show. None may stop working.

import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import * as io from "@isobase/io";
import { readJsonLines } from "@isobase/json";
import { openFile, saveFile } from "@isobase/json/node";
import { expect, test } from "vitest";
import { collect } from "#testing/chunks";
import { folderForTest } from "#testing/folder";

test("@isobase/json/node has the file functions", () => {
  expect([openFile, saveFile]).toEqual([io.openFile, io.saveFile]);
});

test.for(
  Object.entries({
    removed: (path) => rmSync(path),
    "saved over": (path) => saveFile(path, "new"),
  }),
)(
  "a file's stream that is under way runs to its end when the file is %s",
  async ([how, change], { skip }) => {
    skip(
      how === "saved over" && process.platform === "win32",
      "Windows replaces no file that is open",
    );
    const path = join(folderForTest(), "file");
    const content = Buffer.alloc(3_000_000, "old content");
    writeFileSync(path, content);
    const chunks = [];
    for await (const chunk of (await openFile(path)).stream()) {
      if (chunks.push(chunk) === 1) await change(path);
    }
    expect([chunks.length > 2, Buffer.concat(chunks).equals(content)]).toEqual([true, true]);
  },
);

test("a stream whose own iterator has been left unfinished gives the rest", async () => {
  const stream = Readable.from(["header\n", "1\n", "2\n"]);
  await stream[Symbol.asyncIterator]().next();
  expect(await collect(readJsonLines(stream))).toEqual([1, 2]);
});

test("a Readable with an iterator of its own is read through that", async () => {
  class Rows extends Readable {
    async *[Symbol.asyncIterator]() {
      yield "7\n";
    }
  }
  expect(await collect(readJsonLines(new Rows()))).toEqual([7]);
});

test("a stream that has ended without ever having content is saved as empty", async () => {
  const path = join(folderForTest(), "file");
  const stream = Readable.from([]);
  await collect(stream);
  await saveFile(path, stream);
  expect(readFileSync(path, "utf8")).toBe("");
});

test("a generator may fill the same memory again for each chunk", async () => {
  const path = join(folderForTest(), "file");
  async function* refilling() {
    const memory = Buffer.alloc(2);
    for (const letter of "abc") yield memory.fill(letter);
  }
  await saveFile(path, refilling());
  expect(readFileSync(path, "utf8")).toBe("aabbcc");
});
