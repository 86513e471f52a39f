import * as fs from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { Deferred } from "@isobase/async";
import fc from "fast-check";
import { beforeEach, expect, test, vi } from "vitest";
import { cutAt, cuts, streamOf } from "#testing/chunks";
import { folderForTest } from "#testing/folder";
import { packStream, unpack } from "@isobase/json";
import { openFile, saveFile } from "../index";

let folder;
let path;
beforeEach(() => {
  folder = folderForTest();
  path = join(folder, "file");
});

const read = (file = path) => fs.readFileSync(file, "utf8");

test.each([
  ["a view", () => Buffer.from("-héllo-").subarray(1, -1)],
  ["an ArrayBuffer", () => new TextEncoder().encode("héllo").buffer],
  ["a string", () => "héllo"],
  ["a Blob", () => new Blob(["hé", "llo"])],
  ["a web stream", () => streamOf([Buffer.from("hé"), Buffer.from("llo")])],
  ["a Node stream", () => Readable.from(["hé", "llo"])],
])("saves %s, new or over a longer file", async (_, content) => {
  await saveFile(path, content());
  expect(read()).toBe("héllo");
  fs.writeFileSync(path, "a longer text");
  await saveFile(pathToFileURL(path), content());
  expect([read(), fs.readdirSync(folder)]).toEqual(["héllo", ["file"]]);
});

test("an archive is saved over the file that it is read from, whose values then go stale", async () => {
  const video = Buffer.alloc(5_000_000, "video");
  await saveFile(path, packStream({ video: new Blob([video]) }));
  const doc = await unpack(await openFile(path));
  await saveFile(path, packStream({ ...doc, title: "Trip" }));

  const saved = await unpack(await openFile(path));
  expect([saved.title, video.equals(await saved.video.bytes())]).toEqual(["Trip", true]);
  await expect(doc.video.bytes()).rejects.toMatchObject({ name: "NotReadableError" });
});

test("a mode without the right to write makes a read-only file", async () => {
  await saveFile(path, "new", { mode: 0o444 });
  expect(fs.statSync(path).mode & 0o777).toBe(0o444);
  await expect(saveFile(path, "new", { mode: "600" })).rejects.toThrow("mode is string");
});

test("saves into a folder that is a link", async () => {
  fs.mkdirSync(join(folder, "real"));
  fs.symlinkSync(join(folder, "real"), join(folder, "link"), "junction");
  await saveFile(join(folder, "link/file"), "new");
  expect(read(join(folder, "real/file"))).toBe("new");
});

test.each([
  ["gives Number, not bytes", () => streamOf([Buffer.from("a"), 1])],
  [
    "its size is 9, but it gives 1 bytes",
    () => ({ size: 9, stream: () => new Blob(["a"]).stream() }),
  ],
  ["expected a stream, a Blob, bytes or a string, got Object", () => ({})],
])("leaves the old content, and nothing else, if it %s", async (message, content) => {
  fs.writeFileSync(path, "old");
  await expect(saveFile(path, content())).rejects.toThrow(message);
  expect([read(), fs.readdirSync(folder)]).toEqual(["old", ["file"]]);
});

test.each([
  [".", "it is not a regular file"],
  ["backups/", "names a folder"],
  ["missing/file", /the folder .*missing does not exist \(ENOENT\)/],
])("refuses the path %s, and closes the stream", async (name, message) => {
  const cancel = vi.fn();
  await expect(saveFile(join(folder, name), new ReadableStream({ cancel }))).rejects.toThrow(
    message,
  );
  expect([cancel.mock.calls.length, fs.readdirSync(folder)]).toEqual([1, []]);
});

test("a missing folder keeps the system's code", async () => {
  await expect(saveFile(join(path, "file"), "")).rejects.toMatchObject({ code: "ENOENT" });
});

test("strings may be cut anywhere, but half a surrogate pair alone is refused", async () => {
  const text = "a😀😀é😀";
  await fc.assert(
    fc.asyncProperty(cuts, async (sizes) => {
      await saveFile(path, streamOf(cutAt(text, sizes)));
      expect(read()).toBe(text);
    }),
    { numRuns: 20 },
  );
  for (const rest of [[], ["a"], [Buffer.from("a"), "\ude00"]]) {
    await expect(saveFile(path, streamOf(["\ud83d", ...rest]))).rejects.toThrow("surrogate");
  }
  expect(read()).toBe(text);
});

/** A save whose content comes when the test says so. */
function heldSave(text, to = path) {
  const gate = new Deferred();
  const saving = saveFile(
    to,
    (async function* () {
      yield text;
      await gate.promise;
    })(),
  );
  return {
    finish: () => (gate.resolve(), saving),
    fail: () => (gate.reject("stop"), expect(saving).rejects.toBe("stop")),
  };
}

test("of saves at the same time, the last call wins", async () => {
  await Promise.all([saveFile(path, Buffer.alloc(3_000_000)), saveFile(path, "last")]);
  expect(read()).toBe("last");
  await Promise.all([..."abcdefgh"].map((letter) => saveFile(path, letter.repeat(300_000))));
  expect([read() === "h".repeat(300_000), fs.readdirSync(folder)]).toEqual([true, ["file"]]);
});

test("in whatever order saves end or fail, the file has the last call that has succeeded", async () => {
  const endings = fc.tuple(
    fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    fc.subarray([0, 1, 2, 3]),
  );
  await fc.assert(
    fc.asyncProperty(endings, async ([order, failing]) => {
      fs.writeFileSync(path, "-1");
      const saves = [0, 1, 2, 3].map((call) => heldSave(`${call}`));
      let newest = -1;
      for (const call of order) {
        await (failing.includes(call) ? saves[call].fail() : saves[call].finish());
        if (!failing.includes(call)) newest = Math.max(newest, call);
        expect(read()).toBe(`${newest}`);
      }
      expect(fs.readdirSync(folder)).toEqual(["file"]);
    }),
    { numRuns: 20 },
  );
});

test("two names of one file keep that order too, and another file is not affected", async () => {
  fs.mkdirSync(join(folder, "real"));
  fs.symlinkSync(join(folder, "real"), join(folder, "link"), "junction");
  const earlier = [heldSave("first", join(folder, "link/file")), heldSave("other")];
  await saveFile(join(folder, "real/file"), "second");
  await Promise.all(earlier.map(({ finish }) => finish()));
  expect([read(join(folder, "real/file")), read()]).toEqual(["second", "other"]);
});
