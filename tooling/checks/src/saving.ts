import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const IMPORT = 'import { saveFile } from "@isobase/io";';

export function folderWithOldFile(consumer: string): string {
  const folder = mkdtempSync(join(consumer, "saving-"));
  writeFileSync(join(folder, "file"), "old");
  return folder;
}

/** Each file's text, by its name. */
export function contentsOf(folder: string): Record<string, string> {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
}
