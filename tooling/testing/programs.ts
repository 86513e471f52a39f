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

/** Several tests may install at the same time, and `apt-get update` fails if another apt is running. */
const APT_LOCK = "/run/lock/isobase-apt";

/** Makes apt wait for an install that the system itself has started. */
const WAIT_FOR_DPKG = ["-o", "DPkg::Lock::Timeout=600"];

function runApt(...args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("flock", [APT_LOCK, "apt-get", "-qq", ...args], { stdio: "inherit", env });
}

/** Installs Debian packages. It does nothing unless the system is Debian and the user is root. */
export function installWithApt(packages: string[]): void {
  if (process.getuid?.() !== 0 || !existsSync("/etc/debian_version")) return;
  runApt("update");
  runApt("install", "-y", ...WAIT_FOR_DPKG, ...packages);
}

/**
 * Returns the path of `command`. If the command is missing, it first tries to install
 * `debianPackage`.
 */
export function findOrInstall(command: string, debianPackage: string): string | undefined {
  if (!findOnPath([command])) installWithApt([debianPackage]);
  return findOnPath([command]);
}
