// Builds the root package for an install from a git URL. It runs under npm, with no workspace links,
// so it relies on the root's own dependencies alone. pnpm runs it as `prepack`, since the workspace's
// `ignoreScripts` turns `prepare` off.

import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { assembleRootPackage } from "./root-package";
import { readPackages, repositoryRoot } from "./workspace";

const tsup = createRequire(import.meta.url)
  .resolve("tsup/package.json")
  .replace("package.json", "dist/cli-default.js");
const config = join(repositoryRoot, "tooling/build/tsup.config.ts");

for (const { directory } of readPackages()) {
  execFileSync(process.execPath, [tsup, "--config", config], { cwd: directory, stdio: "inherit" });
}
assembleRootPackage(join(repositoryRoot, "dist"));
