import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderForTest } from "#testing/folder";
import { builtFiles, recordBuiltFiles } from "../build/dist";

test("a file that another build left in dist is not among the files to pack", () => {
  const directory = folderForTest();
  mkdirSync(join(directory, "dist/types"), { recursive: true });
  writeFileSync(join(directory, "dist/types/index.d.ts"), "");
  recordBuiltFiles(directory);
  writeFileSync(join(directory, "dist/types/removed.d.ts"), "");
  expect(builtFiles(directory)).toEqual(["types/index.d.ts"]);
});
