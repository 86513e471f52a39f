// Builds the root package when a user installs it from a git URL. npm runs this as the `prepare` script,
// with no links between the workspaces, so it can use only the root's own dependencies. pnpm runs it as
// `prepack`, because `ignoreScripts` in pnpm-workspace.yaml turns `prepare` off.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { assembleRootPackage } from "./root-package";
import { readPackages, repositoryRoot } from "./workspace";

const buildPackage = ["--import", "tsx", join(repositoryRoot, "tooling/build/package.ts")];

for (const { directory } of readPackages()) {
  execFileSync(process.execPath, buildPackage, { cwd: directory, stdio: "inherit" });
}
assembleRootPackage(join(repositoryRoot, "dist"));
