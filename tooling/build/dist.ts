// turbo restores a cached build on top of whatever is in `dist`, so files of another build may remain.
// Each build therefore lists its own files, and only the listed files are packed.

import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const LIST = "dist/built-files.json";

export function clearDist(directory: string): void {
  rmSync(join(directory, "dist"), { recursive: true, force: true });
}

/** Lists the files in a package's `dist`. A build calls this last. */
export function recordBuiltFiles(directory: string): void {
  const dist = join(directory, "dist");
  const files = readdirSync(dist, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(dist, path)).isFile())
    .map((path) => path.replaceAll("\\", "/"));
  writeFileSync(join(directory, LIST), JSON.stringify(files));
}

/** Returns the files of a package's current build, as paths from its `dist`. */
export function builtFiles(directory: string): string[] {
  return JSON.parse(readFileSync(join(directory, LIST), "utf8")) as string[];
}
