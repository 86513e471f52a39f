// A global set-up that brings `dist` up to date for the selected tests, however Vitest was started.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";
import { clearDist } from "../build/dist";
import { ensurePnpm } from "../build/pnpm.js";
import { buildWithTurbo, isTurboTask } from "../build/turbo";
import { repositoryRoot, workspaceOf } from "../build/workspace";

/** An app's tests start the built app. A package's tests use its source, unless they name `dist`. */
function needsBuild(testFile: string): boolean {
  return workspaceOf(testFile)!.startsWith("apps/") || readFileSync(testFile).includes("../dist/");
}

function buildFor(testFiles: string[]): void {
  const workspaces = [...new Set(testFiles.filter(needsBuild).map((file) => workspaceOf(file)!))];
  if (workspaces.length === 0) return;
  // If pnpm cannot be downloaded, the run must fail before a build is deleted.
  ensurePnpm();
  // turbo restores a cached build without removing the files of an older one.
  for (const workspace of workspaces) clearDist(join(repositoryRoot, workspace));
  buildWithTurbo(workspaces.map((workspace) => `./${workspace}`));
}

export default function buildFirst(project: TestProject): void {
  if (isTurboTask) return;
  buildFor(project.vitest.state.getPaths());
  project.onTestsRerun((tests) => buildFor(tests.map(({ moduleId }) => moduleId)));
}
