import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { beforeEach, expect, test, vi } from "vitest";
import { streamOf } from "#testing/chunks";
import { packStream, unpack } from "@isobase/json";
import { openFile, saveFile } from "../index";

let folder;
let path;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "isobase-save-"));
  path = join(folder, "file");
  return () => fs.rmSync(folder, { recursive: true });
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

test("keeps a file's mode, and gives a new file the mode that writeFile does", async () => {
  fs.writeFileSync(join(folder, "usual"), "");
  await saveFile(path, "new");
  expect(fs.statSync(path).mode).toBe(fs.statSync(join(folder, "usual")).mode);
  fs.chmodSync(path, 0o767);
  await saveFile(path, "newer");
  expect(fs.statSync(path).mode & 0o7777).toBe(0o767);
});

test("follows a chain of links, also to a file that is not there yet", async () => {
  fs.mkdirSync(join(folder, "a/b"), { recursive: true });
  fs.symlinkSync("a/b", join(folder, "shortcut"));
  fs.symlinkSync("shortcut/../target", join(folder, "link"));
  fs.symlinkSync(join(folder, "link"), path);
  for (const text of ["first", "second"]) {
    await saveFile(path, text);
    expect([read(join(folder, "a/target")), fs.lstatSync(path).isSymbolicLink()]).toEqual([
      text,
      true,
    ]);
  }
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
  ["missing/file", "ENOENT"],
  ["loop", "ELOOP"],
])("refuses the path %s, and closes the stream", async (name, message) => {
  fs.symlinkSync("loop", join(folder, "loop"));
  const cancel = vi.fn();
  await expect(saveFile(join(folder, name), new ReadableStream({ cancel }))).rejects.toThrow(
    message,
  );
  expect(cancel).toHaveBeenCalledOnce();
});

test("of saves at the same time, one wins whole", async () => {
  const contents = [..."abcd"].map((letter) => letter.repeat(300_000));
  await Promise.all(contents.map((text) => saveFile(path, Readable.from(text.match(/.{1000}/g)))));
  expect(contents).toContain(read());
});
