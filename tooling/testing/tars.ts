import { execFileSync } from "node:child_process";
import { findOrInstall } from "./programs.ts";

export interface Tar {
  name: "GNU tar" | "bsdtar";
  path: string;
  /** The value of `--format` with which this program writes the GNU tar format. */
  gnuFormat: string;
}

function describe(path: string): Tar {
  const isGnu = execFileSync(path, ["--version"], { encoding: "utf8" }).includes("GNU tar");
  return isGnu
    ? { name: "GNU tar", path, gnuFormat: "gnu" }
    : { name: "bsdtar", path, gnuFormat: "gnutar" };
}

/**
 * Returns the tar programs to test with: the system's `tar`, and on Linux also `bsdtar`. On macOS
 * and Windows the system's `tar` is bsdtar.
 */
export function findTars(): Tar[] {
  if (process.platform !== "linux") return [describe("tar")];
  const bsdtar = findOrInstall("bsdtar", "libarchive-tools");
  if (!bsdtar)
    throw new Error("Cannot find bsdtar. Install it (apt-get install libarchive-tools).");
  return ["tar", bsdtar].map(describe);
}
