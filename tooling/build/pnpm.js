// This also runs before anything is installed, so it imports only Node's own modules.

import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { URL } from "node:url";

/**
 * Downloads the pinned pnpm, adds it to PATH for the tools that call it, and returns the path of its
 * script. On Windows, npx can only be started through a shell, so its arguments must need no quoting.
 */
export function fetchPnpm() {
  const { packageManager } = JSON.parse(
    readFileSync(new URL("../../package.json", import.meta.url)),
  );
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

/** Makes sure that pnpm is on PATH, where turbo looks for it. An editor starts Vitest without it. */
export function ensurePnpm() {
  const folders = process.env.PATH.split(delimiter);
  if (!folders.some((folder) => existsSync(join(folder, "pnpm")))) fetchPnpm();
}
