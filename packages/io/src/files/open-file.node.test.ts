import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { collect } from "#testing/chunks";
import { descriptorsIn } from "#testing/descriptors";
import { readJsonLines } from "@isobase/json";
import { openFile } from "../index";

const folder = mkdtempSync(join(tmpdir(), "isobase-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test("slices of slices have what a Blob's have", async () => {
  const content = Buffer.from(Array.from({ length: 600_000 }, (_, index) => index % 251));
  const file = await openFile(write("content", content));
  const position = fc.option(fc.integer({ min: -700_000, max: 700_000 }), { nil: undefined });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(position, position), { maxLength: 2 }), async (ranges) => {
      const [ours, theirs] = [file, new Blob([content])].map((whole) =>
        ranges.reduce((blob, range) => blob.slice(...range), whole),
      );
      const expected = Buffer.from(await theirs.arrayBuffer());
      const read = [
        Buffer.from(await ours.arrayBuffer()),
        Buffer.concat(await collect(ours.stream())),
      ];
      expect([ours.size, ...read.map((bytes) => bytes.equals(expected))]).toEqual([
        theirs.size,
        true,
        true,
      ]);
    }),
    { numRuns: 40 },
  );
});

test("has a File's members, is read as JSON Lines, and leaves no descriptor open", async () => {
  const path = write("a.jsonl", "1\n2\n");
  utimesSync(path, 5, 5);
  const file = await openFile(pathToFileURL(path), { type: "a/b" });
  expect(file).toMatchObject({ name: "a.jsonl", size: 4, type: "a/b", lastModified: 5000 });
  const descriptors = () => descriptorsIn(folder);
  const before = descriptors();
  for await (const value of readJsonLines(file)) if (value === 1) break;
  expect([await file.text(), descriptors()]).toEqual(["1\n2\n", before]);
});

test("a file that has changed, a folder and a missing file are each refused", async () => {
  const file = await openFile(write("changing", "one"));
  write("changing", "three");
  await expect(file.text()).rejects.toMatchObject({ name: "NotReadableError" });
  await expect(openFile(folder)).rejects.toThrow("it is not a regular file");
  await expect(openFile(join(folder, "missing"))).rejects.toMatchObject({ code: "ENOENT" });
});

test("a file that is changed in place fails its stream, which then holds nothing", async () => {
  const path = write("rewritten", Buffer.alloc(3_000_000));
  const before = descriptorsIn(folder);
  const reader = (await openFile(path)).stream().getReader();
  await reader.read();
  writeFileSync(path, "new", { flag: "r+" });
  utimesSync(path, 5, 5);
  await expect(reader.read()).rejects.toThrow("it has changed since it was opened");
  expect(descriptorsIn(folder)).toEqual(before);
});

test("an empty file is empty", async () => {
  const file = await openFile(write("empty", ""));
  expect([await file.text(), await collect(file.stream())]).toEqual(["", []]);
});

test("a file that has grown says to use createReadStream", async () => {
  const log = join(folder, "log");
  writeFileSync(log, "first");
  const file = await openFile(log);
  writeFileSync(log, " second", { flag: "a" });
  await expect(file.text()).rejects.toThrow("use fs.createReadStream for a growing log");
});
