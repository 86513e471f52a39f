// What needs Linux.

import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { collect } from "#testing/chunks";
import { folderForTest } from "#testing/folder";
import { openFile } from "../index";

test("a path through a link and back names the file that fs opens", async () => {
  const folder = folderForTest();
  mkdirSync(`${folder}/a/b`, { recursive: true });
  symlinkSync("a/b", `${folder}/link`);
  writeFileSync(`${folder}/a/x`, "inner");
  writeFileSync(`${folder}/x`, "outer");
  const path = `${folder}/link/../x`;
  expect(await (await openFile(path)).text()).toBe(readFileSync(path, "utf8"));
  await expect(openFile(`${folder}/x/`)).rejects.toMatchObject({ code: "ENOTDIR" });
});

test("a file whose size says 0, but which has content, is not read as empty", async () => {
  const file = await openFile("/proc/version");
  const reason = "its size is 0, but it has more bytes (use fs.createReadStream)";
  await expect(file.text()).rejects.toThrow(reason);
  await expect(collect(file.stream())).rejects.toThrow(reason);
});
