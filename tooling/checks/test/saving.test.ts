import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { contentsOf, folderWithOldFile, IMPORT } from "../src/saving";

const consumer = inject("consumer");

/** What is left of a save that `ending` cuts short, and the code and signal that the process ended with. */
async function cutShortBy(ending) {
  const cwd = folderWithOldFile(consumer);
  const script = `${IMPORT}
    await saveFile("file", (async function* () {
      yield new Uint8Array(1e6);
      ${ending};
    })());`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", script], { cwd });
  const exit = await once(child, "exit");
  return { contents: contentsOf(cwd), exit };
}

test("a process that is killed in the middle of a save leaves the old content", async () => {
  const { contents, exit } = await cutShortBy('process.kill(process.pid, "SIGKILL")');
  // Windows has no signals: a process that is killed there ends with code 1.
  expect(exit).toEqual(process.platform === "win32" ? [1, null] : [null, "SIGKILL"]);
  expect([contents.file, Object.keys(contents).length]).toEqual(["old", 2]);
});

test.each([
  ["process.exit(7)", 7],
  ["await new Promise(() => setImmediate(() => { throw 1; }))", 1],
  ["await new Promise(() => {})", 13],
])("a process that ends by %s leaves nothing else either", async (ending, code) => {
  expect(await cutShortBy(ending)).toEqual({ contents: { file: "old" }, exit: [code, null] });
});

test("a file's streams that are dropped give back their descriptors", async () => {
  const cwd = folderWithOldFile(consumer);
  copyFileSync(new URL("../fixtures/dropped-streams.js", import.meta.url), join(cwd, "main.js"));
  expect(await run(cwd, process.execPath, ["--expose-gc", "main.js"])).toBe("30 open, then 0\n");
});
