import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { hashFile } from "@isobase/hash";
import { openFile, saveFile } from "@isobase/io";
import { readJsonLines, writeJsonLines } from "@isobase/json";
import { afterAll, expect, test } from "vitest";
import { descriptorsIn } from "#testing/descriptors";
import { blobProbe, iteratorProbe, webStreamProbe } from "./probes";
import { asCall, testStoppingRule, iteratorCall, streamCall } from "./stopping";

const folder = mkdtempSync(join(tmpdir(), "isobase-stopping-"));
afterAll(() => rmSync(folder, { recursive: true }));

const LINES = [Buffer.from("1\n2\n3"), Buffer.from("\nbad\n")];
const SOURCE_ERROR = "an error in the source";

function nodeStreamProbe() {
  const source = new PassThrough({ objectMode: true }).on("error", () => {});
  return {
    source,
    feed: (chunk) => source.write(chunk),
    end: () => source.end(),
    fail: (error) => source.destroy(error),
    isOpen: () => !source.destroyed,
  };
}

/** Temporary files, and descriptors on anything in the folder. */
function leftovers() {
  return [...readdirSync(folder).filter((name) => name.startsWith(".")), ...descriptorsIn(folder)];
}

testStoppingRule([
  {
    name: "readJsonLines of a Node stream",
    probe: nodeStreamProbe,
    chunks: LINES,
    ways: ["leaving", SOURCE_ERROR, "an error in a callback"],
    start: (source, { signal, callback }) =>
      iteratorCall(readJsonLines(source, { signal, onError: callback })),
  },
  {
    name: "writeJsonLines of a Node stream",
    probe: nodeStreamProbe,
    chunks: [1, 2],
    ways: ["leaving", SOURCE_ERROR],
    start: (source, { signal }) => streamCall(writeJsonLines(source, { signal })),
  },
  {
    name: "hashFile of a Node stream",
    probe: nodeStreamProbe,
    chunks: LINES,
    ways: [SOURCE_ERROR, "an error in a callback"],
    start: (source, { signal, callback }) =>
      asCall(hashFile(source, { signal, onProgress: callback })),
  },
  ...[webStreamProbe, iteratorProbe, nodeStreamProbe, () => blobProbe(10)].map((probe) => ({
    name: `saveFile of ${probe.name || "blobProbe"}`,
    probe,
    chunks: LINES,
    ways: [SOURCE_ERROR],
    start: (source, { signal }) => asCall(saveFile(join(folder, "saved"), source, { signal })),
    leftovers,
  })),
]);

test.each([0, 1, 2])(
  "a file's stream that is cancelled after %d reads holds nothing",
  async (reads) => {
    writeFileSync(join(folder, "large"), Buffer.alloc(3_000_000));
    const before = leftovers();
    const reader = (await openFile(join(folder, "large"))).stream().getReader();
    for (let count = 0; count < reads; count++) await reader.read();
    expect(leftovers().length - before.length).toBe(Math.min(reads, 1));
    await reader.cancel();
    expect(leftovers()).toEqual(before);
  },
);
