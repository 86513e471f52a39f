import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** Creates an empty temporary folder, which is removed when the current test ends. */
export function folderForTest(): string {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "isobase-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}
