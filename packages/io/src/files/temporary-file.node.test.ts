import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderForTest } from "#testing/folder";
import { saveFile } from "../index";

test("a save removes its exit listener, whether it succeeds or fails", async () => {
  const path = join(folderForTest(), "file");
  const before = process.listeners("exit");
  let during;
  async function* content(last) {
    yield "a";
    during = process.listenerCount("exit");
    yield last;
  }
  await Promise.all([saveFile(path, content("b")), saveFile(path, content("c"))]);
  expect([during, process.listeners("exit")]).toEqual([before.length + 1, before]);
  await expect(saveFile(path, content(1))).rejects.toThrow(TypeError);
  expect(process.listeners("exit")).toEqual(before);
});

test.each([
  ["fsync", "EINVAL", undefined, "new"],
  ["fsync", "EISDIR", undefined, "new"],
  ["fsync", "EIO", undefined, "EIO"],
  ["fsync", "ENOSPC", undefined, "ENOSPC"],
  ["fchown", "ENOSYS", undefined, "new"],
  ["fchmod", "ENOSYS", undefined, "new"],
  ["fchmod", "ENOSYS", 0o600, "ENOSYS"],
])("if %s fails with %s, a save with the mode %s gives %s", async (call, code, mode, expected) => {
  const path = join(folderForTest(), "file");
  fs.writeFileSync(path, "old");
  const failure = Object.assign(new Error(code), { code });
  const spy = vi.spyOn(fs, call).mockImplementation((...values) => values.at(-1)(failure));
  syncBuiltinESMExports();
  onTestFinished(() => (spy.mockRestore(), syncBuiltinESMExports()));

  const error = await saveFile(path, "new", { mode }).catch((thrown) => thrown);
  const text = fs.readFileSync(path, "utf8");
  expect(spy).toHaveBeenCalled();
  expect([error?.code, text]).toEqual(expected === "new" ? [undefined, "new"] : [expected, "old"]);
});
