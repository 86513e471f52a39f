// Nothing is installed when this runs, so it imports only what Node has.

import { execSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { URL } from "node:url";

/**
 * Fetches the pinned pnpm, puts it on the PATH for the tools that call it, and gives its script. Only a
 * shell can start npx on Windows, so this line has nothing in it that needs quoting.
 */
function fetchPnpm() {
  const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url)));
  const printed = execSync(`npx --yes --package=${packageManager} -- node -p process.env.PATH`, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.env.PATH = printed.trim();
  const script = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, "../pnpm/bin/pnpm.cjs"))
    .find(existsSync);
  if (!script) throw new Error(`Cannot find ${packageManager} on the PATH that npx gave`);
  return script;
}

/**
 * Runs each step, `{ pnpm: arguments, saying? }`, with no shell in between. It stops at the first that
 * fails, and gives the exit code.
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
