// Builds the root package, `isobase`, which is what an install from a git URL gets. It runs under
// npm, with no workspace links, so it relies on the root's own dependencies alone.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { readPackages, repositoryRoot } from "./workspace";

const dist = join(repositoryRoot, "dist");
const tsup = createRequire(import.meta.url)
  .resolve("tsup/package.json")
  .replace("package.json", "dist/cli-default.js");
const config = join(repositoryRoot, "tooling/config/build/tsup.config.ts");

rmSync(dist, { recursive: true, force: true });
for (const { name, directory } of readPackages()) {
  execFileSync(process.execPath, [tsup, "--config", config], { cwd: directory, stdio: "inherit" });
  cpSync(join(directory, "dist"), join(dist, name), { recursive: true });
}

for (const file of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
  if (!/\.c?[jt]s$/.test(file)) continue;
  const path = join(dist, file);
  writeFileSync(path, readFileSync(path, "utf8").replace(/(["'])@isobase\//g, "$1isobase/"));
}
