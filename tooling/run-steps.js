// Nothing is installed when this runs, so it imports only Node's own modules.

import { execSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { URL } from "node:url";

/**
 * Downloads the pinned pnpm, adds it to PATH for the tools that call it, and returns the path of its
 * script. On Windows, npx can only be started through a shell, so its arguments must need no quoting.
 */
function fetchPnpm() {
  const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url)));
  // Under `pnpm test`, npx would warn about each of pnpm's settings in the environment.
  const npx = `npx --yes --loglevel=error --package=${packageManager}`;
  const printed = execSync(`${npx} -- node -p process.env.PATH`, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.env.PATH = printed.trim();
  const script = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "../pnpm/bin/pnpm.cjs"))
    .find(existsSync);
  if (!script) throw new Error(`Cannot find ${packageManager} on the PATH that npx set`);
  return script;
}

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
