import {
  mkdtempSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { readJsonLines, writeJsonLines } from "@isobase/json";
import { openFile, saveFile } from "@isobase/json/node";
import { afterAll, expect, test } from "vitest";
import { attempt } from "#testing/attempt";
import { blobProbe, iteratorProbe, webStreamProbe } from "./probes";
import { asCall, holdToStoppingRule, iteratorCall, streamCall } from "./stopping";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "isobase-stopping-")));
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
  const opened = readdirSync("/dev/fd").map((fd) => attempt(() => readlinkSync(`/dev/fd/${fd}`)));
  return [
    ...readdirSync(folder).filter((name) => name.startsWith(".")),
    ...opened.filter((path) => path.startsWith(folder)),
  ];
}

holdToStoppingRule([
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
  "a file's stream that is dropped after %d reads holds nothing",
  async (reads) => {
    writeFileSync(join(folder, "large"), Buffer.alloc(3_000_000));
    const reader = (await openFile(join(folder, "large"))).stream().getReader();
    for (let count = 0; count < reads; count++) await reader.read();
    reader.releaseLock();
    expect(leftovers()).toEqual([]);
  },
);
