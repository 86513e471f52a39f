import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { bytes, describeValue, treeOf } from "../../testing/values";
import { pack, unpack } from "../index";
import * as archives from "./pack";

const writeTar = (entries) =>
  archives.writeTar(entries.map((entry) => ({ ...entry, size: entry.content.size })));

const sample = () =>
  pack({ file: new File(["hello"], "a.txt", { lastModified: 1 }), bytes: Uint8Array.of(1, 2, 3) });

function withManifest(changes, ...entries) {
  const manifest = { format: "isobase-archive", version: 1, binaries: [], ...changes };
  return writeTar([
    { name: "manifest.json", content: new Blob([JSON.stringify(manifest)]) },
    ...entries,
  ]);
}

test("round-trips any value, whatever its strings look like", async () => {
  await fc.assert(
    fc.asyncProperty(treeOf([bytes], { rich: true }), async (value) => {
      expect(describeValue(await unpack(pack(value)))).toEqual(describeValue(value));
    }),
    { numRuns: 60 },
  );
});

test("keeps types, names and dates, stores a binary once, and reads no Blob", async ({
  onTestFinished,
}) => {
  const file = new File([new Uint8Array(100_000).fill(7)], "../é.png", {
    type: "image/png",
    lastModified: 1234,
  });
  const reads = vi.spyOn(Blob.prototype, "arrayBuffer");
  onTestFinished(() => reads.mockRestore());

  const archive = pack({
    first: file,
    again: [file],
    blob: new Blob(["a,b"], { type: "text/csv" }),
  });
  const { first, again, blob } = await unpack(archive);
  expect(archive.size).toBeLessThan(110_000);
  expect(Math.max(...reads.mock.contexts.map(({ size }) => size))).toBeLessThanOrEqual(512);

  expect(again[0]).toBe(first);
  expect([first.name, first.type, first.lastModified]).toEqual(["../é.png", "image/png", 1234]);
  expect(new Set(new Uint8Array(await first.arrayBuffer()))).toEqual(new Set([7]));
  expect([blob.type, await blob.text(), blob instanceof File]).toEqual(["text/csv", "a,b", false]);
});

test("opens an archive that is given as bytes, which may then change", async () => {
  const { buffer } = Uint8Array.of(9, ...new Uint8Array(await sample().arrayBuffer()));
  const shared = new Uint8Array(new SharedArrayBuffer(buffer.byteLength - 1));
  shared.set(new Uint8Array(buffer, 1));
  const opening = [buffer.slice(1), new DataView(buffer, 1), shared].map((each) => unpack(each));
  for (const memory of [new Uint8Array(buffer), shared]) memory.fill(0);
  for (const { file, bytes } of await Promise.all(opening)) {
    expect([await file.text(), file.name, bytes]).toEqual([
      "hello",
      "a.txt",
      Uint8Array.of(1, 2, 3),
    ]);
  }
});

test("takes shared memory", async () => {
  expect(await unpack(pack(new Uint8Array(new SharedArrayBuffer(2)).fill(9)))).toEqual(
    Uint8Array.of(9, 9),
  );
});

test("an archive cut short anywhere is refused as truncated", async () => {
  const archive = sample();
  for (let size = 0; size < archive.size; size += 128) {
    await expect(unpack(archive.slice(0, size))).rejects.toThrow("truncated");
  }
});

const record = { entry: "binaries/0", kind: "Uint8Array", size: 2 ** 50 };

test.each([
  ["it is not a tar file", new Blob(["x".repeat(2000)])],
  ["compressed with gzip", new Blob([Uint8Array.of(0x1f, 0x8b, 8)])],
  ["has no manifest.json", writeTar([{ name: "a.txt", content: new Blob([]) }])],
  ["manifest is not JSON", writeTar([{ name: "manifest.json", content: new Blob(["{"]) }])],
  ["not that of an isobase-archive", withManifest({ format: "other" })],
  ["version 2, and this reads version 1; it needs a newer", withManifest({ version: 2 })],
  ["list of binaries is malformed", withManifest({ binaries: [{ ...record, kind: "Function" }] })],
  ["binaries/0 is missing", withManifest({ binaries: [record] })],
  [
    "has 1 bytes, and its manifest says",
    withManifest({ binaries: [record] }, { name: "binaries/0", content: new Blob(["x"]) }),
  ],
  ["a binary that it does not list", withManifest({ value: ":binary:0" })],
])("refuses with the reason: %s", async (reason, archive) => {
  await expect(unpack(archive)).rejects.toThrow(reason);
});

test("a damaged header, even with its checksum corrected, is refused or harmless", async () => {
  const original = new Uint8Array(await sample().arrayBuffer());
  const headerAt = fc.constantFrom(0, 1024, 2048);
  const fieldAt = fc.noBias(fc.oneof(fc.nat(511), fc.integer({ min: 124, max: 156 })));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x30, 0x37, 0x78, 0x80));
  await fc.assert(
    fc.asyncProperty(headerAt, fieldAt, byte, fc.boolean(), async (start, at, value, isMended) => {
      const damaged = original.slice();
      const header = damaged.subarray(start, start + 512);
      header[at] = value;
      if (isMended) {
        const sum = header.fill(0x20, 148, 156).reduce((total, each) => total + each);
        header.set(new TextEncoder().encode(`${sum.toString(8).padStart(6, "0")}\0`), 148);
      }
      const outcome = await unpack(new Blob([damaged])).then(
        async ({ file, bytes }) => `${await file.text()} ${bytes}`,
        String,
      );
      expect(outcome).toMatch(/^(hello 1,2,3$|SyntaxError: Cannot unpack the archive: )/);
    }),
  );
});

test("rejects on an abort, and for a value that is not a Blob", async () => {
  await expect(unpack(sample(), { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  await expect(unpack("archive.tar")).rejects.toThrow("expected a Blob or bytes, got String");
});

test("reads small neighbours together, and skips a large Blob among them", async ({
  onTestFinished,
}) => {
  const small = (from) =>
    Array.from({ length: 2000 }, (_, index) =>
      index % 10 > 0 ? Uint16Array.of(from + index) : new Blob([`${from + index}`]),
    );
  const archive = pack([...small(0), new Blob([new Uint8Array(50_000_000)]), ...small(2000)]);
  const reads = vi.spyOn(Blob.prototype, "arrayBuffer");
  onTestFinished(() => reads.mockRestore());

  const opened = await unpack(archive);
  const sizes = reads.mock.contexts.map(({ size }) => size);
  expect(sizes.length).toBeLessThan(100);
  expect(sizes.reduce((total, size) => total + size)).toBeLessThan(8_000_000);

  expect(opened.splice(2000, 1)[0].size).toBe(50_000_000);
  const numbers = await Promise.all(opened.map((each) => each.text?.() ?? each[0]));
  expect(numbers.map(Number)).toEqual([...numbers.keys()]);
});
