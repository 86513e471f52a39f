import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { run } from "../src/run";

const IMPORT = 'import { saveFile } from "@isobase/json/node";';

function folderWithOldFile() {
  const folder = mkdtempSync(join(inject("consumer"), "saving-"));
  writeFileSync(join(folder, "file"), "old");
  return folder;
}

test("a process that is killed in the middle of a save leaves the old content", async () => {
  const cwd = folderWithOldFile();
  const script = `${IMPORT}
    await saveFile("file", (async function* () {
      yield new Uint8Array(1e6);
      process.kill(process.pid, "SIGKILL");
    })());`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", script], { cwd });
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  expect(readFileSync(join(cwd, "file"), "utf8")).toBe("old");
});

test("when the system takes no more bytes, the old content stays, and nothing else", async () => {
  const cwd = folderWithOldFile();
  const script = `${IMPORT} await saveFile("file", new Uint8Array(1e6)).catch(({ code }) => console.log(code));`;
  // As on a full disk, a write is cut short and the next one fails. This needs no mount.
  const limited = 'ulimit -f 100; exec "$0" --input-type=module -e "$1"';
  expect(await run(cwd, "sh", ["-c", limited, process.execPath, script])).toBe("EFBIG\n");
  expect([readFileSync(join(cwd, "file"), "utf8"), readdirSync(cwd)]).toEqual(["old", ["file"]]);
});
