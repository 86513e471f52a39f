// The root package, `isobase`, is a copy of every package's build under a subpath.

import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readPackages } from "./workspace";

/** Copies the packages' builds into `dist`, where they import each other through the root package. */
export function assembleRootPackage(dist: string): void {
  rmSync(dist, { recursive: true, force: true });
  for (const { name, directory } of readPackages()) {
    cpSync(join(directory, "dist"), join(dist, name), { recursive: true });
  }
  for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
    if (!/\.c?[jt]s$/.test(file)) continue;
    const path = join(dist, file);
    writeFileSync(path, readFileSync(path, "utf8").replace(/(["'])@isobase\//g, "$1isobase/"));
  }
}
