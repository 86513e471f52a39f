// What needs a POSIX system's modes and links.

import * as fs from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { folderForTest } from "#testing/folder";
import { saveFile } from "../index";

let folder;
let path;
beforeEach(() => {
  folder = folderForTest();
  path = join(folder, "file");
});

const read = (file = path) => fs.readFileSync(file, "utf8");

test("keeps a file's mode, and gives a new file the mode that writeFile does", async () => {
  fs.writeFileSync(join(folder, "usual"), "");
  await saveFile(path, "new");
  expect(fs.statSync(path).mode).toBe(fs.statSync(join(folder, "usual")).mode);
  fs.chmodSync(path, 0o767);
  await saveFile(path, "newer");
  expect(fs.statSync(path).mode & 0o7777).toBe(0o767);
});

test.each([
  ["a new file", () => {}],
  ["a file that others could read", () => fs.writeFileSync(path, "old", { mode: 0o644 })],
])("with a mode, %s is at no time open to others", async (_, prepare) => {
  prepare();
  const modeOf = (name) => fs.statSync(join(folder, name)).mode & 0o7777;
  let modes;
  async function* secret() {
    yield "se";
    modes = fs
      .readdirSync(folder)
      .filter((name) => name !== "file")
      .map(modeOf);
    yield "cret";
  }
  await saveFile(path, secret(), { mode: 0o660 });
  expect([modes, modeOf("file"), read()]).toEqual([[0o600], 0o660, "secret"]);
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

test("a path through a link and back names the file that fs writes", async () => {
  fs.mkdirSync(join(folder, "a/b"), { recursive: true });
  fs.symlinkSync("a/b", join(folder, "link"));
  for (const text of ["new", "newer"]) {
    await saveFile(`${folder}/link/../x`, text);
    expect([read(`${folder}/link/../x`), fs.existsSync(join(folder, "x"))]).toEqual([text, false]);
  }
});

test.each([
  ["file", "ELOOP"],
  ["backups/", "names a folder"],
])("refuses a link to %s, and closes the stream", async (target, message) => {
  fs.symlinkSync(target, path);
  const cancel = vi.fn();
  await expect(saveFile(path, new ReadableStream({ cancel }))).rejects.toThrow(message);
  expect(cancel).toHaveBeenCalledOnce();
});
