// What needs Linux.

import { expect, inject, test } from "vitest";
import { run } from "#testing/run";
import { contentsOf, folderWithOldFile, IMPORT } from "../src/saving";

const SAVE = `${IMPORT} await saveFile("file", new Uint8Array(1e6)).catch(({ code, message }) => console.log(code, message));`;

/** What a save prints after `setUp`, in a shell that `wrapper` starts. */
async function failedSave(setUp, wrapper = []) {
  const cwd = folderWithOldFile(inject("consumer"));
  const line = `${setUp} && exec "$0" --input-type=module -e "$1"`;
  const [command, ...args] = [...wrapper, "sh", "-c", line, process.execPath, SAVE];
  const printed = await run(cwd, command, args);
  expect(contentsOf(cwd)).toEqual({ file: "old" });
  return printed;
}

test("when the system takes no more bytes, the old content stays, and nothing else", async () => {
  // As on a full disk, a write is cut short and the next one fails.
  expect(await failedSave("ulimit -f 100")).toMatch(/^EFBIG /);
});

test("a file that is itself a mount is called that", async () => {
  const inOwnNamespace = ["unshare", "--map-root-user", "--mount"];
  expect(await failedSave("mount --bind file file", inOwnNamespace)).toMatch(
    /^EBUSY Cannot save .*file: it is a mount/,
  );
});
