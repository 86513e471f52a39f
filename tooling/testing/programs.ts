import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findOnPath(commands: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const ending = process.platform === "win32" ? ".exe" : "";
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command + ending)))
    .find(existsSync);
}

/**
 * Makes apt wait for its lock, because another test may be installing a package at the same time.
 */
const WAIT_FOR_LOCK = ["-o", "DPkg::Lock::Timeout=600"];

/** Installs Debian packages. It does nothing unless the system is Debian and the user is root. */
export function installWithApt(packages: string[]): void {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("apt-get", ["update", "-qq"], { stdio: "inherit", env });
  spawnSync("apt-get", ["install", "-y", "-qq", ...WAIT_FOR_LOCK, ...packages], {
    stdio: "inherit",
    env,
  });
}

/**
 * Returns the path of `command`. If the command is missing, it first tries to install
 * `debianPackage`.
 */
export function findOrInstall(command: string, debianPackage: string): string | undefined {
  if (!findOnPath([command])) installWithApt([debianPackage]);
  return findOnPath([command]);
}
