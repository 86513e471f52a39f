import { createRequire } from "node:module";
import { ensurePnpm } from "./pnpm.js";
import { runProgram } from "./run-program";
import { repositoryRoot } from "./workspace";

/** Inside a task, turbo has already built what the task needs, and other tasks may be reading it. */
export const isTurboTask: boolean = "TURBO_HASH" in process.env;

/** Builds the workspaces that match turbo's `filters`, and those that they depend on. */
export function buildWithTurbo(filters: string[]): void {
  ensurePnpm();
  const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
  const args = ["run", "build", ...filters.map((filter) => `--filter=${filter}`)];
  runProgram(process.execPath, [turbo, ...args], { cwd: repositoryRoot });
}
