// Long work must let the event loop run. These tests use a fake clock that advances whenever it is
// read.

import { scheduleMacrotask } from "@isobase/async";
import { hashFile } from "@isobase/hash";
import { pack, packStream, readJsonLines, unpack, writeJsonLines } from "@isobase/json";
import { afterEach, expect, test, vi } from "vitest";
import { collect, streamOf } from "#testing/chunks";

const MIB = 1_048_576;
const blob = new Blob([`"${"a".repeat(1021)}"\n`.repeat(20 * 1024)]);
const bytes = new Uint8Array(await blob.arrayBuffer());

afterEach(() => void vi.restoreAllMocks());

function* endless() {
  for (;;) yield "a".repeat(1000);
}

test.for(
  Object.entries({
    hashFile: (signal) => hashFile(blob, { signal }),
    "hashFile of a stream": (signal) => hashFile(streamOf([bytes]), { signal }),
    "readJsonLines of bytes": (signal) => collect(readJsonLines(bytes, { signal })),
    "packStream of a Blob": (signal) => collect(packStream(blob, { signal })),
    "packStream of bytes": (signal) => collect(packStream(new Uint8Array(9 * MIB), { signal })),
    readJsonLines: (signal) => collect(readJsonLines(blob, { signal })),
    writeJsonLines: (signal) => collect(writeJsonLines(endless(), { signal })),
    unpack: (signal) =>
      unpack(pack(Array.from({ length: 2000 }, () => Uint8Array.of(1))), { signal }),
  }),
)("a task of the event loop can abort %s", async ([, work]) => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => (now += 30));
  const controller = new AbortController();
  scheduleMacrotask(() => controller.abort("stop"));
  await expect(work(controller.signal)).rejects.toBe("stop");
});

test.each([
  ["one part", blob],
  ["an archive", pack(blob)],
])("a Blob in memory of %s is read in pieces, and never whole", async (_, whole) => {
  const reads = ["stream", "arrayBuffer"].map((name) => vi.spyOn(Blob.prototype, name));
  const steps = [];
  let last = 0;
  await hashFile(whole, {
    onProgress({ loaded }) {
      steps.push(loaded - last);
      last = loaded;
    },
  });
  const sizes = reads.flatMap(({ mock }) => mock.contexts.map(({ size }) => size));
  expect([last, Math.max(...steps), Math.max(...sizes)]).toEqual([whole.size, MIB, 4 * MIB]);
});
