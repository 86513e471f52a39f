// Nothing is installed when this runs, so it imports no package.

import { spawnSync } from "node:child_process";
import process from "node:process";
import { fetchPnpm } from "./build/pnpm.js";

/**
 * Runs pnpm for each step, without a shell. A step is `{ pnpm: arguments, saying?: message }`. Stops at
 * the first step that fails and returns its exit code, or returns 0.
 */
export function runSteps(steps) {
  const script = fetchPnpm();
  for (const { pnpm, saying } of steps) {
    if (saying) process.stdout.write(`${saying}\n`);
    const { status, error } = spawnSync(process.execPath, [script, ...pnpm], { stdio: "inherit" });
    if (error) throw error;
    if (status !== 0) return status ?? 1;
  }
  return 0;
}
